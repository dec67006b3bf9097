@import dev.reckoner.application.breaks.ComparedDay
@import dev.reckoner.application.intake.OtherSide
@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.bootstrap.console.ReconciliationPages
@import dev.reckoner.domain.Words
@import dev.reckoner.domain.governance.Permission
@import java.util.List
@param Frame frame
@param ReconciliationPages.Overview page
@template.parts.layout(frame = frame, title = "Reconciliation", section = "reconciliation", live = true, content = @`
  <div class="heading"><div><h1>Reconciliation</h1><p>${Figures.count(page.agreeing())} of ${Figures.count(page.compared().size())} agree on their last day, and ${Figures.count(page.open().total(), "break is", "breaks are")} open.</p></div></div>
  @for(var shown : page.open().items())
    !{var it = shown.open();}
    <section class="panel">
      <header><h2>${it.id()} <a href="${ReconciliationPages.link(it.index(), it.side())}">${it.headline()}</a></h2>@template.parts.badge(word = Words.of(it.state()))</header>
      <div class="body stack">
        <p><strong>Cause: ${it.why()}</strong> <span class="muted">· opened ${Figures.time(it.openedAt())}</span></p>
        <p class="prose">${it.detail()}</p>
        @if(shown.chart() != null)@template.parts.chart(chart = shown.chart())@endif
        @if(frame.may(Permission.EXPLAIN_BREAK))
          !{var form = frame.form("explain", "explain-" + it.id());}
          <details open="${form.wasRefused()}">
            <summary>Explain this break</summary>
            @template.parts.form(form = form, css = "stack", content = @`
              <input type="hidden" name="id" value="${it.id()}">
              @template.parts.textarea(form = form, label = "Explanation", hint = "It closes the break, and changes no level.")
              <div><button>Close as explained</button></div>
            `)
          </details>
        @endif
        @if(it.side() == OtherSide.AGENT)
          <p class="muted">If the mistake is ours, <a href="/cases/new">report an error</a>. The break then becomes that case.</p>
        @elseif(frame.may(Permission.BRING_CORRECTION))
          !{var resend = frame.form("resend", "resend-" + it.id());}
          <details open="${resend.wasRefused()}">
            <summary>Report an error of dissemination</summary>
            @template.parts.form(form = resend, css = "stack", content = @`
              <input type="hidden" name="index" value="${it.index()}">
              @template.parts.textarea(form = resend, label = "Cause", hint = "It is published in a notice. The levels go out again, and nothing is restated.")
              <div><button>Send the levels again</button></div>
            `)
          </details>
        @endif
      </div>
    </section>
  @endfor
  @template.parts.pager(frame = frame, paging = page.open())
  <section class="panel">
    <header><h2>The last day that both sides have</h2><span class="muted">Against another agent, ours is one step from their previous level.</span></header>
    @if(page.compared().isEmpty())
      @template.parts.empty(title = "No index is reconciled", text = "Load another agent's levels, or ours as a ticker shows them.")
    @else
      <div class="scroll"><table>
        <thead><tr><th scope="col">Index</th><th scope="col" class="state">State</th><th scope="col" class="fill">Against</th><th scope="col">Date</th><th scope="col" class="number">Ours</th><th scope="col" class="number">Theirs</th><th scope="col" class="number">Difference, bp</th></tr></thead>
        <tbody>
          @for(var each : page.compared())
            !{var day = each.lastDay();}
            <tr>
              <th scope="row"><a class="strong" href="${ReconciliationPages.link(each.pairing().index(), each.pairing().side())}">${each.pairing().index()}</a></th>
              <td>@template.parts.badge(word = each.verdict())@if(each.parallel()) @template.parts.badge(word = "in-parallel")@endif</td>
              <td class="wrap">${each.pairing().series()} of ${each.pairing().side().title()}@if(each.problem() != null): ${each.problem()}@endif</td>
              <td>${Figures.date(day.map(ComparedDay::date).orElse(null))}</td>
              <td class="number">${Figures.plain(day.map(ComparedDay::ours).orElse(null))}</td>
              <td class="number">${Figures.plain(day.map(ComparedDay::theirs).orElse(null))}</td>
              <td class="number">${Figures.signed(day.map(ComparedDay::basisPoints).orElse(null))}</td>
            </tr>
          @endfor
        </tbody>
      </table></div>
    @endif
  </section>
  @if(!page.closed().isEmpty())
    <section class="panel">
      <header><h2>The latest closed breaks</h2></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Break</th><th scope="col" class="state">State</th><th scope="col">Difference</th><th scope="col">Cause</th><th scope="col" class="fill">Outcome</th></tr></thead>
        <tbody>
          @for(var each : page.closed())
            <tr>
              <th scope="row">${each.id()}</th><td>@template.parts.badge(word = Words.of(each.state()))</td><td class="wrap">${each.headline()}</td><td>${each.why()}</td>
              <td class="wrap">@if(each.errorCase() != null)<a href="${Links.errorCase(each.errorCase())}">Case ${each.errorCase()}</a>@else${each.outcome()}@if(each.closedBy() != null) (${each.closedBy()})@endif@endif</td>
            </tr>
          @endfor
        </tbody>
      </table></div>
    </section>
  @endif
  @if(frame.may(Permission.LOAD_DATA))
    !{var load = frame.form("load");}
    <details class="panel body" open="${load.wasRefused() || page.compared().isEmpty()}">
      <summary>Load reference levels</summary>
      @template.parts.form(form = load, css = "stack", files = true, content = @`
        <label class="field"><span>Files</span><input type="file" name="files" multiple required><small>They are compared with our levels, and are never used as prices.</small></label>
        <div class="fields">
          @template.parts.select(name = "side", label = "From another agent, or a ticker", choices = List.of("agent", "ticker"), chosen = load.value("side", "agent"))
          @template.parts.input(form = load, name = "pair", label = "Pairs", required = false, hint = "As ID=SERIES, with commas between them.")
          @template.parts.input(form = load, name = "tolerance", label = "Tolerance, bp", required = false)
          @template.parts.input(form = load, name = "vendor", label = "Vendor", required = false)
        </div>
        @template.parts.readOptions(form = load)
        <div><button class="primary">Load</button></div>
      `)
    </details>
  @endif
`)
