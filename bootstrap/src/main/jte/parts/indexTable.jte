@import dev.reckoner.bootstrap.console.IndexRow
@import java.util.List
@param List<IndexRow> rows
@param boolean brief = false
<div class="scroll short"><table>
  <thead><tr><th scope="col">Index</th><th scope="col">Title</th>@if(!brief)<th scope="col">Currency</th><th scope="col">Date</th>@endif<th scope="col" class="number">Level</th><th scope="col" class="number">1 day</th>@if(!brief)<th scope="col">Standing</th>@endif</tr></thead>
  <tbody>@template.parts.indexRows(rows = rows, brief = brief)</tbody>
</table></div>
