package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.Header;
import dev.reckoner.adapters.marketdata.table.Headings;
import dev.reckoner.adapters.marketdata.table.Row;
import dev.reckoner.adapters.marketdata.table.Table;
import dev.reckoner.adapters.marketdata.text.Dates;
import java.util.List;
import java.util.Optional;

/** Recognises a table by its header, below any titles. */
final class Layouts {
  private Layouts() {}

  static Optional<Layout> find(Table table) {
    List<Row> head = table.head();
    Header dated = null;
    for (Row row : head) {
      if (dated != null && Dates.mayBeDate(row.cell(dated.find(Headings.DATE)))) {
        break;
      }
      if (row.find(Dates::isDate) >= 0 || row.cell(0).startsWith("# ")) {
        continue;
      }
      Header header = new Header(row);
      Optional<Layout> special = special(table, header);
      if (special.isPresent()) {
        return special;
      }
      int date = header.find(Headings.DATE);
      // "Period,D" and "Date:,today" are details of an export, not headers.
      if (date >= 0 && !row.cell(date).endsWith(":") && heads(header, date, head)) {
        dated = header;
      }
    }
    if (dated != null) {
      return Optional.of(new Grid(table, head, dated, dated.find(Headings.DATE)).layout());
    }
    return BloombergBlocks.find(table, head).or(() -> Grid.withoutDateHeading(table, head));
  }

  private static boolean heads(Header header, int date, List<Row> head) {
    return header.key(date).contains("date")
        || head.stream()
            .filter(row -> row.line() > header.line())
            .limit(2)
            .anyMatch(row -> Dates.mayBeDate(row.cell(date)));
  }

  private static Optional<Layout> special(Table table, Header header) {
    return FactTable.find(table, header);
  }
}
