package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.Body;
import dev.reckoner.adapters.marketdata.table.Header;
import dev.reckoner.adapters.marketdata.table.Table;
import dev.reckoner.adapters.marketdata.table.TableRow;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Dates;
import dev.reckoner.adapters.marketdata.text.Findings;
import dev.reckoner.domain.Remedy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A saved spreadsheet with no header: blocks of ticker, date and price, side by side. */
record BloombergBlocks(Table table, TableRow first, List<Integer> tickers) implements Layout {
  static Optional<Layout> find(Table table, List<TableRow> head) {
    for (TableRow row : head) {
      List<Integer> tickers =
          IntStream.range(0, row.size())
              .filter(i -> Symbols.hasSector(row.cell(i)))
              .boxed()
              .toList();
      if (tickers.stream()
          .anyMatch(i -> Dates.mayBeDate(row.cell(i + 1)) && !row.cell(i + 2).isEmpty())) {
        return Optional.of(new BloombergBlocks(table, row, tickers));
      }
    }
    return Optional.empty();
  }

  @Override
  public void read(Transcript transcript) {
    transcript.recognise("Bloomberg spreadsheet", VendorMappings.BLOOMBERG);
    Findings findings = transcript.findings();
    if (transcript.options().column() != null) {
      throw findings.refusal(
          first.line(),
          "the blocks have no headings; name no column, and pick a series",
          Remedy.Give.SERIES);
    }
    int width = tickers.get(tickers.size() - 1) + 3;
    List<String> labels = new ArrayList<>(Collections.nCopies(width, ""));
    tickers.forEach(i -> Collections.fill(labels.subList(i, i + 3), "block"));
    Header header = new Header(TableRow.of(first.line() - 1, labels));
    Map<Integer, String> names = new HashMap<>();
    Body.read(
        table,
        header,
        tickers.stream().map(i -> i + 1).toList(),
        0,
        findings,
        row -> {
          for (int column = 0; column < width; column++) {
            if (header.key(column).isEmpty() && !row.cell(column).isEmpty()) {
              findings.problem(
                  row.line(),
                  Cells.quote(row.cell(column))
                      + " is outside the blocks of ticker, date and price; give the columns"
                      + " headings, such as Date and PX_LAST");
            }
          }
          for (int ticker : tickers) {
            if (!row.cell(ticker).isEmpty()) {
              names.put(ticker, row.cell(ticker));
            }
            readBlock(row, ticker, names.getOrDefault(ticker, ""), transcript);
          }
        });
  }

  private static void readBlock(TableRow row, int ticker, String name, Transcript transcript) {
    if (!Cells.isMissing(row.cell(ticker + 1)) || !Cells.isMissing(row.cell(ticker + 2))) {
      transcript.value(
          transcript.symbol(name, row.line()), transcript.date(row, ticker + 1), row, ticker + 2);
    } else if (!row.cell(ticker).isEmpty()) {
      transcript
          .findings()
          .warn(row.line(), "passed over " + Cells.quote(name) + ": it has no data");
    }
  }
}
