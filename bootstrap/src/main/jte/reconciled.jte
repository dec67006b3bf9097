@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.ReconciliationPages
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param ReconciliationPages.Days page
!{var it = page.compared();}
!{var title = it.pairing().index() + " against " + it.pairing().side().title();}
!{var drift = it.accumulated();}
@template.parts.layout(frame = frame, title = title, section = "reconciliation", content = @`
  <div class="heading">
    <div>
      <nav class="crumbs" aria-label="Breadcrumbs"><a href="/reconciliation">Reconciliation</a></nav>
      <h1>${title}</h1>
      <p>Their series is ${it.pairing().series()}, and the tolerance is ${Figures.plain(it.pairing().tolerance())} bp.@if(it.parallel()) It runs in parallel, so nothing of it is published.@endif</p>
    </div>
    <div class="actions">@template.parts.downloads(address = frame.path())</div>
  </div>
  @if(it.problem() != null)<div class="alert warn"><p>${Figures.sentence(it.problem())}</p></div>@endif
  <section class="panel">
    @if(page.chart() == null)
      @template.parts.empty(title = "No day can be compared yet")
    @else
      <div class="body">@template.parts.chart(chart = page.chart())</div>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Date</th><th scope="col" class="fill">State</th><th scope="col" class="number">Ours</th><th scope="col" class="number">Theirs</th><th scope="col" class="number">Difference, bp</th><th scope="col" class="number">Accumulated, bp</th></tr></thead>
        <tbody>
          @for(int i = it.days().size() - 1; i >= 0; i--)
            !{var day = it.days().get(i);}
            <tr>
              <th scope="row">${day.date().toString()}</th><td>@template.parts.badge(word = day.breaks() ? "differs" : "agrees")</td>
              <td class="number">${Figures.plain(day.ours())}</td><td class="number">${Figures.plain(day.theirs())}</td>
              <td class="number">${Figures.signed(day.basisPoints())}</td><td class="number">${Figures.signed(drift.get(i))}</td>
            </tr>
          @endfor
        </tbody>
      </table></div>
    @endif
  </section>
  @if(frame.may(Permission.LOAD_DATA))
    @template.parts.reasoned(form = frame.form("end"), title = "Stop reconciling", hint = "Their levels no longer stand, and the open breaks close.")
  @endif
`)
