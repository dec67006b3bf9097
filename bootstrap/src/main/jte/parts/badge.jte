@import dev.reckoner.bootstrap.console.Figures
@param String word
<span class="badge ${Figures.tone(word)}">${Figures.label(word)}</span>
