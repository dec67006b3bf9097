@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.bootstrap.console.Paging
@import dev.reckoner.domain.governance.Minute
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param Paging<Minute> page
!{var writes = frame.may(Permission.RECORD_MINUTES);}
!{var form = frame.form("minute");}
@template.parts.layout(frame = frame, title = "Minutes", section = "minutes", content = @`
  <div class="heading"><div><h1>Minutes</h1><p>What the oversight committee has recorded, on cases, on proposals and on general business.</p></div></div>
  <div class="${writes ? "columns lead" : "stack"}">
    <section class="panel">
      @if(page.total() == 0)
        @template.parts.empty(title = "No minutes have been recorded")
      @else
        <ul class="list">
          @for(var minute : page.items())
            <li>
              @if(minute.matter().isEmpty())<span class="strong">General business</span>@elseif(minute.matter().startsWith("P"))<a class="strong" href="${Links.proposal(minute.matter())}">Proposal ${minute.matter()}</a>@else<a class="strong" href="${Links.errorCase(minute.matter())}">Case ${minute.matter()}</a>@endif
              <span class="muted">· ${minute.author()} · ${Figures.time(minute.at())}</span>
              <p class="prose">${minute.text()}</p>
            </li>
          @endfor
        </ul>
        @template.parts.pager(frame = frame, paging = page)
      @endif
    </section>
    @if(writes)
      <section class="panel">
        <header><h2>Add a minute</h2></header>
        @template.parts.form(form = form, css = "body", content = @`
          @template.parts.textarea(form = form, name = "text", label = "General business", rows = 6, hint = "A minute on a case or a proposal is added on its own page.")
          <button class="primary">Record the minute</button>
        `)
      </section>
    @endif
  </div>
`)
