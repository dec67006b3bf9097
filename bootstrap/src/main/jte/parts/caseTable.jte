@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.domain.Words
@import dev.reckoner.domain.correction.ErrorCase
@import java.util.List
@param List<ErrorCase> cases
<div class="scroll"><table>
  <thead><tr><th scope="col">Case</th><th scope="col" class="state">State</th><th scope="col" class="fill">Cause</th><th scope="col">Opened</th><th scope="col" class="number">Indices</th><th scope="col" class="number">Levels</th><th scope="col" class="number">Largest, bp</th></tr></thead>
  <tbody>
    @for(var each : cases)
      <tr>
        <th scope="row"><a class="strong" href="${Links.errorCase(each.id())}">${each.id()}</a></th>
        <td>@template.parts.badge(word = Words.of(each.state()))@if(each.stale()) @template.parts.badge(word = "stale")@endif</td>
        <td class="wrap"><a href="${Links.errorCase(each.id())}">${each.cause()}</a></td><td>${Figures.time(each.openedAt())}</td>
        @if(each.impact() == null)
          <td class="number">${Figures.NONE}</td><td class="number">${Figures.NONE}</td><td class="number">${Figures.NONE}</td>
        @else
          <td class="number">${Figures.count(each.impact().indices())}</td><td class="number">${Figures.count(each.impact().levels())}</td><td class="number">${Figures.plain(each.impact().largestBasisPoints())}</td>
        @endif
      </tr>
    @endfor
  </tbody>
</table></div>
