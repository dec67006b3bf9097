@import dev.reckoner.bootstrap.console.EnginePages
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param EnginePages.Previewed page
!{var form = frame.form("adopt");}
@template.parts.layout(frame = frame, title = "Preview of edition " + page.edition(), section = "engine", content = @`
  <div class="heading">
    <div>
      <nav class="crumbs" aria-label="Breadcrumbs"><a href="/engine">Engine and rules</a></nav>
      <h1>Preview of edition ${page.edition()}</h1><p>The whole history was calculated under it. Nothing is recorded yet.</p>
    </div>
    @if(page.levels() != null)<div class="actions">@template.parts.downloads(address = frame.path())</div>@endif
  </div>
  <div class="stack">
    @template.parts.effect(frame = frame, effect = page.effect(), levels = page.levels())
    @if(frame.may(Permission.ADOPT_EDITION))
      @template.parts.form(form = form, css = "panel body narrow", content = @`
        <input type="hidden" name="impact" value="${page.effect().id()}">
        @template.parts.textarea(form = form, hint = "It is announced to subscribers. An adoption cannot be undone.")
        <button class="primary">Adopt edition ${page.edition()}</button>
      `)
    @endif
  </div>
`)
