@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.SheetView
@param SheetView grid
@param int most = Integer.MAX_VALUE
!{var numeric = grid.columns().stream().map(grid::isNumeric).toList();}
<div class="scroll"><table>
  <thead><tr>@for(int i = 0; i < numeric.size(); i++)<th scope="col" class="${numeric.get(i) ? "number" : null}">${Figures.label(grid.columns().get(i))}</th>@endfor</tr></thead>
  <tbody>
    @for(var row : grid.rows().subList(0, Math.min(most, grid.rows().size())))
      <tr>@for(int i = 0; i < row.size(); i++)<td class="${numeric.get(i) ? "number" : row.get(i).length() > 40 ? "wrap" : null}">${row.get(i)}</td>@endfor</tr>
    @endfor
  </tbody>
</table></div>
@if(grid.rows().size() > most)<footer>These are the first ${most} rows. A download has them all.</footer>@endif
