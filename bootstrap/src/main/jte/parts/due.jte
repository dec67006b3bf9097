@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import java.time.Instant
@param Frame frame
@param Instant at
@if(at != null)<span class="badge ${!at.isAfter(frame.now()) ? "bad" : at.isBefore(frame.now().plusSeconds(4 * 3600)) ? "warn" : ""}" title="${Figures.deadline(at)}">${Figures.distance(frame.now(), at)}</span>@endif
