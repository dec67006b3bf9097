package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.TableRow;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Dates;
import dev.reckoner.adapters.marketdata.text.Findings;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Goes through the data of a Data License reply, in any of its layouts, a field at a time. */
final class BloombergQuotes {
  /** One field of one security. Its date is empty where the reply gives none. */
  record Quote(String security, String field, String date, TableRow row, int column) {}

  private static final List<String> DATE_FIELDS = List.of("LAST_UPDATE_DT", "PX_CLOSE_DT", "DATE");

  private final BloombergEnvelope envelope;
  private final List<String> fields;
  private final Findings findings;
  private final Consumer<Quote> reader;
  private @Nullable TableRow block;
  private boolean any;

  private BloombergQuotes(BloombergEnvelope envelope, Findings findings, Consumer<Quote> reader) {
    this.envelope = envelope;
    this.fields = envelope.fields();
    this.findings = findings;
    this.reader = reader;
  }

  static void scan(BloombergEnvelope envelope, Findings findings, Consumer<Quote> reader) {
    BloombergQuotes quotes = new BloombergQuotes(envelope, findings, reader);
    envelope.scan(quotes::read);
    quotes.refuseOpenBlock();
    if (!quotes.any) {
      throw findings.refusal(envelope.dataLine(), "the reply has no rows; check the request");
    }
  }

  private void read(TableRow row) {
    String first = row.cell(0);
    if (first.equals("SECURITIES")) {
      return;
    }
    any = true;
    if (first.equals("START SECURITY")) {
      refuseOpenBlock();
      block = row;
    } else if (first.equals("END SECURITY")) {
      block = null;
      succeeded(row.cell(1), row.cell(row.size() - 1), row.line());
    } else if (block != null && row.size() <= 3 && first.equals(block.cell(1))) {
      reader.accept(new Quote(first, Cells.name(block.cell(2)), dateOf(row, 1), row, 2));
    } else if (block != null) {
      misfit(row);
    } else if (Dates.isDate(envelope.inOrder(row.cell(1))) && row.size() == 2 + fields.size()) {
      readFields(row, row.cell(1), 2);
    } else if (row.cell(1).matches("-?\\d{1,3}")) {
      readSnapshot(row);
    } else {
      misfit(row);
    }
  }

  /** Security, return code, count of fields, perhaps a date, and the fields. */
  private void readSnapshot(TableRow row) {
    if (!succeeded(row.cell(0), row.cell(1), row.line())) {
      return;
    }
    if (row.size() == 3 + fields.size()) {
      readFields(row, "", 3);
    } else if (row.size() == 4 + fields.size() && Dates.isDate(envelope.inOrder(row.cell(3)))) {
      readFields(row, row.cell(3), 4);
    } else {
      misfit(row);
    }
  }

  private void readFields(TableRow row, String date, int first) {
    for (int i = 0; i < fields.size(); i++) {
      int dateField = date.isEmpty() ? dateField(fields.get(i)) : -1;
      reader.accept(
          new Quote(
              row.cell(0),
              fields.get(i),
              dateField < 0 ? date : dateOf(row, first + dateField),
              row,
              first + i));
    }
  }

  private int dateField(String field) {
    int own = fields.indexOf(field + "_LAST_DT");
    return own >= 0
        ? own
        : DATE_FIELDS.stream()
            .filter(name -> !name.equals("PX_CLOSE_DT") || field.contains("CLOSE"))
            .mapToInt(fields::indexOf)
            .filter(i -> i >= 0)
            .findFirst()
            .orElse(-1);
  }

  // An empty cell where a date belongs must not be taken for a reply that has no dates.
  private static String dateOf(TableRow row, int column) {
    return row.cell(column).isEmpty() ? "N.A." : row.cell(column);
  }

  private boolean succeeded(String security, String code, int line) {
    if (!code.equals("0")) {
      findings.warn(
          line,
          "no data for "
              + Cells.quote(security)
              + ": return code "
              + (code.equals("10") ? "10, unknown security" : Cells.quote(code)));
    }
    return code.equals("0");
  }

  private void misfit(TableRow row) {
    findings.problem(
        row.line(), "the row does not fit its block or the reply's fields; fetch the reply again");
  }

  private void refuseOpenBlock() {
    if (block != null) {
      findings.problem(block.line(), "this block has no END SECURITY; fetch the reply again");
    }
  }
}
