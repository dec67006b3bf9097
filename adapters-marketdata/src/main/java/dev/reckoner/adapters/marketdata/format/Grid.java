package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.Header;
import dev.reckoner.adapters.marketdata.table.Headings;
import dev.reckoner.adapters.marketdata.table.Row;
import dev.reckoner.adapters.marketdata.table.Table;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Dates;
import dev.reckoner.adapters.marketdata.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table of dated values that is in no one vendor's layout: its header, titles and first rows. */
record Grid(Table table, List<Row> head, Header header, int date) {
  /** A table whose dates have no heading that we know, or that has no header at all. */
  static Optional<Layout> withoutDateHeading(Table table, List<Row> head) {
    for (int i = 0; i < head.size(); i++) {
      Row row = head.get(i);
      int date = row.find(Dates::isDate);
      if (date < 0 || row.cell(0).endsWith(":") || !startsData(head, i, date)) {
        continue;
      }
      Row above = i == 0 ? null : head.get(i - 1);
      Header header =
          above != null && isHeader(above, date) ? new Header(above) : makeHeader(row, date, head);
      return Optional.of(new Grid(table, head, header, date).layout());
    }
    return Optional.empty();
  }

  Layout layout() {
    for (String key : Headings.SERIES) {
      int series = header.find(key);
      if (series >= 0 && series != date && !holdsOnly(series, Numbers::isNumber, key)) {
        return new LongTable(this, series);
      }
    }
    return new WideTable(this);
  }

  List<Row> titles() {
    return head.stream().filter(row -> row.line() <= header.line()).toList();
  }

  /** The cells of a column that hold something, in the first dated rows. */
  List<String> sample(int column) {
    List<String> cells = new ArrayList<>();
    for (Row row : head) {
      if (row.line() > header.line()
          && !Cells.isMissing(row.cell(column))
          && Dates.mayBeDate(row.cell(date))) {
        cells.add(row.cell(column));
      }
    }
    return cells;
  }

  /** A column of numbers headed "Index" holds levels, but one headed "series" holds names. */
  private boolean holdsOnly(int column, Predicate<String> test, String key) {
    return !List.of("series", "ticker", "symbol").contains(key)
        && sample(column).stream().allMatch(test);
  }

  private static boolean startsData(List<Row> head, int index, int date) {
    Row row = head.get(index);
    boolean hasValue =
        IntStream.range(0, row.size())
            .anyMatch(
                column ->
                    column != date
                        && (Numbers.isNumber(row.cell(column))
                            || (date == 0 && Cells.isMissing(row.cell(column)))));
    return hasValue && row.filled().size() > 1;
  }

  private static boolean isHeader(Row row, int date) {
    return !row.cell(0).endsWith(":")
        && !row.cell(0).startsWith("#")
        && row.find(Numbers::isNumber) < 0
        && row.filled().size() > (row.cell(date).isEmpty() ? 0 : 1);
  }

  private static Header makeHeader(Row first, int date, List<Row> head) {
    List<String> labels = new ArrayList<>();
    for (int column = 0; column < first.size(); column++) {
      int at = column;
      String cell = first.cell(column);
      if (column == date) {
        labels.add("date");
      } else if (head.stream().allMatch(row -> row.cell(at).isEmpty())) {
        labels.add("");
      } else {
        labels.add(Cells.isMissing(cell) || Numbers.isNumber(cell) ? "value" : "series");
      }
    }
    return new Header(Row.of(first.line() - 1, labels));
  }
}
