@import dev.reckoner.application.intake.HeldValues
@import dev.reckoner.bootstrap.console.DataPages
@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.domain.Words
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param DataPages.Held page
!{var form = frame.form("decide");}
!{var decides = frame.may(Permission.DECIDE_HELD);}
@template.parts.layout(frame = frame, title = "Held prices", section = "data", live = true, content = @`
  @template.parts.dataHeading(frame = frame)
  <section class="panel">
    <header><h2>Awaiting a decision</h2><span class="muted">Whatever needs a held price waits for it</span></header>
    @if(page.waiting().isEmpty())
      @template.parts.empty(title = "No price is held", text = "A value that fails a check on its way in waits here for a person.")
    @else
      @template.parts.form(form = form, content = @`
        <div class="scroll"><table>
          <thead><tr><th scope="col">@if(decides)<input type="checkbox" data-ticks="value" aria-label="Tick all"> @endif Series</th><th scope="col">Date</th><th scope="col" class="number">Value</th><th scope="col">Vendor</th><th scope="col" class="fill">Why it is held</th><th scope="col">File and line</th></tr></thead>
          <tbody>
            @for(var entry : page.waiting())
              !{var value = entry.value();}
              <tr>
                <th scope="row">@if(decides)<label><input type="checkbox" name="value" value="${HeldValues.mark(value)}" checked="${form.ticks("value", HeldValues.mark(value))}" aria-label="${value.key()}"> ${value.series()}</label>@else${value.series()}@endif</th>
                <td>${value.date().toString()}</td>
                <td class="number">${Figures.plain(value.value())}</td>
                <td>${value.vendor()}</td><td class="wrap">${value.why()}</td>
                <td><a href="${Links.with(Links.file(value.fileHash(), value.file(), value.line()), "series", value.series())}">${value.file()}:${value.line()}</a></td>
              </tr>
            @endfor
          </tbody>
        </table></div>
        @if(decides)
          <div class="body divided">
            <div class="narrow">@template.parts.textarea(form = form, hint = "What you checked the ticked values against. It is recorded with the decision.")</div>
            <div class="actions"><button class="primary" name="decision" value="accepted">Accept the ticked</button><button name="decision" value="rejected">Reject the ticked</button><button formaction="${frame.form("preview").action()}" formnovalidate>Preview accepting them</button></div>
          </div>
        @endif
      `)
    @endif
  </section>
  @if(page.decided().total() > 0)
    <section class="panel">
      <header><h2>Decided</h2></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Series</th><th scope="col">Date</th><th scope="col" class="number">Value</th><th scope="col">Vendor</th><th scope="col">Decision</th><th scope="col">By</th><th scope="col">At</th><th scope="col" class="fill">Reason</th></tr></thead>
        <tbody>
          @for(var entry : page.decided().items())
            !{var value = entry.value();}
            <tr>
              <th scope="row">${value.series()}</th><td>${value.date().toString()}</td>
              <td class="number"><a href="${Links.with(Links.file(value.fileHash(), value.file(), value.line()), "series", value.series())}">${Figures.plain(value.value())}</a></td>
              <td>${value.vendor()}</td><td>@template.parts.badge(word = Words.of(value.state()))</td><td>${entry.commit().actor()}</td>
              <td><a href="${Links.commit(entry.commit().number())}">${Figures.time(entry.commit().at())}</a></td><td class="wrap">${entry.commit().reason()}</td>
            </tr>
          @endfor
        </tbody>
      </table></div>
      @template.parts.pager(frame = frame, paging = page.decided())
    </section>
  @endif
`)
