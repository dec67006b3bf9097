@import dev.reckoner.bootstrap.console.Figures
@param Double fraction
<td class="number${fraction != null && fraction < 0 ? " negative" : ""}">${Figures.change(fraction)}</td>
