@import dev.reckoner.application.inquiry.Performance
@import dev.reckoner.bootstrap.console.Figures
@param String title
@param Performance period
<tr>
  <th scope="row">${title}</th>
  @template.parts.change(fraction = period.change())
  @template.parts.change(fraction = period.annualised().orElse(null))
  <td class="number">${Figures.percent(period.volatility().orElse(null))}</td>
  <td class="number">${Figures.percent(period.worstDrawdown().map(Performance.Drawdown::depth).orElse(0.0))}</td>
</tr>
