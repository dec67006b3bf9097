@import dev.reckoner.application.clock.Timekeeping
@import dev.reckoner.application.ledger.ClockDoubt
@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param Timekeeping.Reading page
!{var ahead = page.doubt() != null && page.doubt().direction() == ClockDoubt.Direction.AHEAD;}
!{var offered = ahead ? frame.may(Permission.CONFIRM_CLOCK) : (page.doubt() != null || frame.sandbox()) && frame.may(Permission.SET_CLOCK_BACK);}
!{var form = frame.form(ahead ? "confirm" : "set-back");}
!{var act = ahead ? "Confirm the clock" : "Set the clock back";}
@template.parts.layout(frame = frame, title = "The clock", section = "alerts", content = @`
  <div class="heading"><div><h1>The clock</h1><p>It says ${Figures.exactTime(page.now())}. The last commit is dated ${Figures.exactTime(page.lastCommitAt())}.</p></div></div>
  <section class="panel body"><p class="prose">${page.doubt() == null ? "The clock is believed." : Figures.sentence(page.doubt().message()) + "."}</p></section>
  @if(offered)
    <section class="panel">
      <header><h2>${act}</h2></header>
      @template.parts.form(form = form, css = "body stack", content = @`
        <p class="muted">${ahead ? "The agent then catches up, and every level whose publication time has passed becomes official." : "Recording goes on at the true time. Levels that were announced as official stay official, and subscribers get a notice."}</p>
        @template.parts.input(form = form, name = "time", label = "The true time in New York", type = "datetime-local", hint = "To within an hour. Do not take it from the agent's machine.")
        @template.parts.textarea(form = form)
        <div><button class="primary">${act}</button></div>
      `)
    </section>
  @endif
`)
