@import dev.reckoner.application.audit.AuditTrail
@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@param Frame frame
@param AuditTrail.Found page
@template.parts.layout(frame = frame, title = "Audit trail", section = "audit", content = @`
  @template.parts.auditHeading(frame = frame)
  <form class="filters compact">
    @template.parts.filter(frame = frame, name = "q", label = "Any text", type = "search")
    @template.parts.filter(frame = frame, name = "actor", label = "Who")
    @template.parts.filter(frame = frame, name = "action", label = "Action")
    @template.parts.filter(frame = frame, name = "subject", label = "Index, series or case")
    @template.parts.filter(frame = frame, name = "from", label = "From", type = "date")
    @template.parts.filter(frame = frame, name = "to", label = "To", type = "date")
    <button>Search</button>
  </form>
  <section class="panel">
    @if(page.commits().isEmpty())
      @template.parts.empty(title = "No commit matches", text = "Try fewer conditions.")
    @else
      <div class="scroll"><table>
        <thead><tr><th scope="col" class="number">Commit</th><th scope="col">When</th><th scope="col">Who</th><th scope="col">Action</th><th scope="col" class="fill">Reason and details</th><th scope="col">Hash</th></tr></thead>
        <tbody>
          @for(var commit : page.commits())
            <tr>
              <th scope="row" class="number">@template.parts.commit(frame = frame, number = commit.number())</th>
              <td>${Figures.exactTime(commit.at())}</td><td>${commit.actor()}</td>
              <td>${commit.action()}</td><td class="wrap">${commit.reason()}</td>
              <td class="mono muted" title="${commit.hash()}">${commit.hash().substring(0, 12)}</td>
            </tr>
          @endfor
        </tbody>
      </table></div>
      @if(page.nextBefore() != null || !frame.query().text("before").isEmpty())
        <footer>
          <span>The latest first</span>
          <nav class="actions" aria-label="Pages">
            @if(!frame.query().text("before").isEmpty())<a class="button" href="${frame.with("before", "")}">Latest</a>@endif
            @if(page.nextBefore() != null)<a class="button" rel="next" href="${frame.with("before", page.nextBefore())}">Earlier</a>@endif
          </nav>
        </footer>
      @endif
    @endif
  </section>
`)
