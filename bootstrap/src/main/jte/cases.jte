@import dev.reckoner.bootstrap.console.CasePages
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param CasePages.Listed page
@template.parts.layout(frame = frame, title = "Cases", section = "cases", live = true, content = @`
  <div class="heading">
    <div><h1>Cases</h1><p>Errors that reach an official level. Inside its window an error is restated; outside it, the committee decides.</p></div>
    @if(frame.may(Permission.REPORT_ERROR))<a class="button" href="/cases/new">Report an error</a>@endif
  </div>
  <section class="panel" id="open">
    <header><h2>Open</h2></header>
    @if(page.open().isEmpty())
      @template.parts.empty(title = "No case is open", text = "A correction that changes an official level opens one by itself.")
    @else
      @template.parts.caseTable(cases = page.open())
    @endif
  </section>
  @if(page.settled().total() > 0)
    <section class="panel">
      <header><h2>Settled</h2></header>
      @template.parts.caseTable(cases = page.settled().items())
      @template.parts.pager(frame = frame, paging = page.settled())
    </section>
  @endif
`)
