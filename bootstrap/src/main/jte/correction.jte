@import dev.reckoner.bootstrap.console.CorrectionPages
@import dev.reckoner.bootstrap.console.Frame
@param Frame frame
@param CorrectionPages.Shown page
@template.parts.layout(frame = frame, title = "Preview of a correction", section = "cases", content = @`
  <div class="heading"><div>
    <nav class="crumbs" aria-label="Breadcrumbs"><a href="/cases">Cases</a></nav>
    <h1>Preview of a correction</h1><p>Nothing has been recorded yet.</p>
  </div></div>
  <div class="stack">
    @if(!page.effect().inputs().isEmpty())
      <section class="panel">
        <header><h2>Changed terms</h2></header>
        <ul class="list">@for(var input : page.effect().inputs())<li>${input.describe()}</li>@endfor</ul>
      </section>
    @endif
    @template.parts.effect(frame = frame, effect = page.effect(), levels = page.levels())
    @template.parts.form(form = frame.form("confirm"), css = "panel body narrow", content = @`
      <input type="hidden" name="impact" value="${page.effect().id()}">
      <div class="actions"><button class="primary">Confirm the correction</button><a class="button" href="/cases">Cancel</a></div>
    `)
  </div>
`)
