@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.bootstrap.console.NoticePages
@param Frame frame
@param NoticePages.Shown page
!{var message = page.notice().message();}
!{var tables = page.tables();}
@template.parts.layout(frame = frame, title = message.title(), section = "notices", content = @`
  <div class="heading"><div>
    <nav class="crumbs" aria-label="Breadcrumbs"><a href="/notices">Notices</a></nav>
    <h1>${message.title()}</h1>
    <p>Announced ${Figures.exactTime(page.commit().at())} · message ${page.notice().id()} · commit @template.parts.commit(frame = frame, number = page.commit().number())</p>
  </div></div>
  <div class="columns lead">
    <div class="stack">
      <section class="panel body"><p class="prose" id="notice">${message.text().strip()}</p></section>
      @for(int i = 0; i < tables.size(); i++)
        <section class="panel">
          <header><h2>${Figures.label(message.sheets().get(i).path())}</h2><div class="actions">@template.parts.downloads(address = frame.with("table", message.sheets().get(i).path()))</div></header>
          @template.parts.grid(grid = tables.get(i), most = NoticePages.ROWS)
        </section>
      @endfor
    </div>
    <section class="panel">
      <header><h2>It concerns ${message.indices().isEmpty() ? "every index" : Figures.count(message.indices().size(), "index", "indices")}</h2></header>
      @if(!message.indices().isEmpty())<div class="body"><div class="links">@for(var id : message.indices())<a href="${Links.index(id)}">${id}</a>@endfor</div></div>@endif
    </section>
  </div>
`)
