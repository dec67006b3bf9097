package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.Header;
import dev.reckoner.adapters.marketdata.table.Table;
import dev.reckoner.adapters.marketdata.table.TableRow;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Findings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CME's settlement files, in the older layout (PRODUCT SYMBOL) and in the newer (BizDt). */
record CmeSettlements(Table table, Header header) implements Layout {
  private static final Pattern EIGHTHS = Pattern.compile("(\\d{1,9})'([0-7])");

  static Optional<Layout> find(Table table, Header header) {
    boolean matches =
        header.has("settle", "settleprice")
            && header.has("productsymbol", "sym")
            && header.has("contractmonth", "mmy")
            && header.has("tradedate", "bizdt");
    return matches ? Optional.of(new CmeSettlements(table, header)) : Optional.empty();
  }

  @Override
  public void read(Transcript transcript) {
    transcript.recognise("CME settlements", "cme");
    new VendorColumns(
            table, header, header.find("tradedate", "bizdt"), header.find("settle", "settleprice"))
        .read(
            transcript,
            row -> symbol(row, transcript),
            (symbol, date, row, column) -> price(symbol, date, row, column, transcript));
  }

  private @Nullable Symbol symbol(TableRow row, Transcript transcript) {
    Findings findings = transcript.findings();
    String type = Cells.name(cell(row, "sectyp"));
    if (!cell(row, "putcall").isEmpty() || !(type.isEmpty() || type.equals("FUT"))) {
      findings.warn(row.line(), "passed over an option, or another product that is not a future");
      return null;
    }
    String month = cell(row, "contractmonth");
    String period =
        header.has("mmy")
            ? cell(row, "mmy")
            : cell(row, "contractyear") + (month.length() == 1 ? "0" : "") + month;
    if (period.matches("\\d{6}\\w\\w") || !cell(row, "contractday").matches("0*")) {
      findings.warn(row.line(), "passed over a daily or weekly contract");
      return null;
    }
    if (!period.matches("(19|20|21)\\d\\d(0[1-9]|1[0-2])")) {
      findings.problem(
          row.line(), Cells.quote(period) + " is not a contract's year and month; mend it");
      return null;
    }
    YearMonth delivery =
        YearMonth.of(
            Integer.parseInt(period.substring(0, 4)), Integer.parseInt(period.substring(4)));
    return transcript.contract(row.cell(header.find("productsymbol", "sym")), delivery, row.line());
  }

  /** Grains are quoted in eighths of a cent: 412'4 is 412.5. */
  private static void price(
      Symbol symbol, @Nullable LocalDate date, TableRow row, int column, Transcript transcript) {
    Matcher eighths = EIGHTHS.matcher(row.cell(column));
    if (eighths.matches()) {
      BigDecimal fraction = new BigDecimal(eighths.group(2)).divide(BigDecimal.valueOf(8));
      if (date != null) {
        transcript.value(symbol, date, new BigDecimal(eighths.group(1)).add(fraction), row.line());
      }
    } else if (row.cell(column).matches("\\d+'\\d{2,3}")) {
      transcript.findings().warn(row.line(), "passed over a price in thirty-seconds");
    } else {
      transcript.value(symbol, date, row, column);
    }
  }

  private String cell(TableRow row, String key) {
    return row.cell(header.find(key));
  }
}
