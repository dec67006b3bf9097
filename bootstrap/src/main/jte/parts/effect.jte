@import dev.reckoner.application.restatement.Effect
@import dev.reckoner.bootstrap.console.BeforeAndAfter
@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@param Frame frame
@param Effect effect
@param BeforeAndAfter levels
<div class="alert ${effect.cases().isEmpty() ? "info" : "warn"}" id="effect">@for(var sentence : effect.summary())<p>${Figures.sentence(sentence)}.</p>@endfor</div>
@if(levels != null)@template.parts.beforeAndAfter(frame = frame, levels = levels, title = "As published, and as it would be")@endif
