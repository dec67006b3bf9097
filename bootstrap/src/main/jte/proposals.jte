@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.bootstrap.console.ProposalPages
@import dev.reckoner.domain.Words
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param ProposalPages.Listed page
@template.parts.layout(frame = frame, title = "Proposals", section = "proposals", live = true, content = @`
  <div class="heading">
    <div><h1>Proposals</h1><p>New indices, changes of methodology, suspensions, determinations and other acts. The yearly review is due on ${page.review().dueOn().toString()}.</p></div>
    @if(frame.may(Permission.PROPOSE))<a class="button" href="/proposals/new">Propose an act</a>@endif
  </div>
  @if(!page.calls().isEmpty())
    <div class="alert warn"><strong>Adjustment events that call for an act, or to be closed</strong>@for(var call : page.calls())<p>${call.summary()}</p>@endfor</div>
  @endif
  <section class="panel">
    @if(page.proposals().total() == 0)
      @template.parts.empty(title = "Nothing has been proposed", text = "The calculation agent or an administrator puts an act forward, with a preview of what it would do.")
    @else
      <div class="scroll"><table>
        <thead><tr><th scope="col">Proposal</th><th scope="col">State</th><th scope="col">Act</th><th scope="col" class="fill">Summary</th><th scope="col">Effective</th><th scope="col">By</th><th scope="col">Proposed</th></tr></thead>
        <tbody>
          @for(var each : page.proposals().items())
            <tr>
              <th scope="row"><a class="strong" href="${Links.proposal(each.id())}">${each.id()}</a></th>
              <td>@template.parts.badge(word = Words.of(each.state()))</td><td>${each.act().type().title()}</td>
              <td class="wrap"><a href="${Links.proposal(each.id())}">${each.summary()}</a></td>
              <td>${Figures.date(each.effective())}</td><td>${each.proposedBy()}</td><td>${Figures.time(each.proposedAt())}</td>
            </tr>
          @endfor
        </tbody>
      </table></div>
      @template.parts.pager(frame = frame, paging = page.proposals())
    @endif
  </section>
`)
