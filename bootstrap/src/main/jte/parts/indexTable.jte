@import dev.reckoner.bootstrap.console.IndexRow
@import java.util.List
@param List<IndexRow> rows
<div class="scroll"><table>
  <thead><tr><th scope="col">Index</th><th scope="col">Title</th><th scope="col">Currency</th><th scope="col">Date</th><th scope="col" class="number">Level</th><th scope="col" class="number">1 day</th><th scope="col">Standing</th></tr></thead>
  <tbody>@template.parts.indexRows(rows = rows)</tbody>
</table></div>
