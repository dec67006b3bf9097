package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.Header;
import dev.reckoner.adapters.marketdata.table.Headings;
import dev.reckoner.adapters.marketdata.table.Table;
import dev.reckoner.adapters.marketdata.table.TableRow;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Dates;
import dev.reckoner.domain.Refusal;
import java.util.List;
import java.util.Optional;

/** Recognises a table by its header, below any titles. */
final class Layouts {
  private Layouts() {}

  static Layout get(String file, Table table) {
    return find(table).orElseThrow(() -> unrecognised(file, table.head()));
  }

  private static Refusal unrecognised(String file, List<TableRow> head) {
    if (head.isEmpty()) {
      return Refusal.of(file + ": the table is empty; fetch or export it again");
    }
    TableRow first = head.get(0);
    return Refusal.of(
        file
            + ":"
            + Math.max(1, first.line())
            + ": no header was found, and the table starts with "
            + Cells.quote(String.join(",", first.filled()))
            + "; it needs a column of dates, under a header such as date,series,value or"
            + " date,subject,event");
  }

  static Optional<Layout> find(Table table) {
    List<TableRow> head = table.head();
    Header dated = null;
    for (TableRow row : head) {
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
      return Optional.of(DatedTable.of(table, head, dated, dated.find(Headings.DATE)).layout());
    }
    return BloombergBlocks.find(table, head).or(() -> DatedTable.withoutDateHeading(table, head));
  }

  private static boolean heads(Header header, int date, List<TableRow> head) {
    return header.key(date).contains("date")
        || head.stream()
            .filter(row -> row.line() > header.line())
            .limit(2)
            .anyMatch(row -> Dates.mayBeDate(row.cell(date)));
  }

  private static Optional<Layout> special(Table table, Header header) {
    return FactTable.find(table, header)
        .or(() -> CmeSettlements.find(table, header))
        .or(() -> IceSettlements.find(table, header))
        .or(() -> RateDownloads.find(table, header));
  }
}
