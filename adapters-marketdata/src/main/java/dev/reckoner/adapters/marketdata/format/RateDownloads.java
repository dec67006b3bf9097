package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.Header;
import dev.reckoner.adapters.marketdata.table.Table;
import dev.reckoner.adapters.marketdata.table.TableRow;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Findings;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** The tables of the ECB, the New York Fed and the US Treasury, whether CSV, xlsx or JSON. */
final class RateDownloads {
  private RateDownloads() {}

  static Optional<Layout> find(Table table, Header header) {
    if (header.has("timeperiod") && header.has("obsvalue")) {
      return Optional.of(transcript -> sdmx(table, header, transcript));
    }
    if (header.has("effectivedate")
        && (header.has("percentrate") || (header.has("ratetype") && header.has("rate")))) {
      return Optional.of(transcript -> newYorkFed(table, header, transcript));
    }
    if (header.has("auctiondate") && header.has("securityterm", "cusip", "highdiscntrate")) {
      return Optional.of(transcript -> auctions(table, header, transcript));
    }
    return Optional.empty();
  }

  private static void sdmx(Table table, Header header, Transcript transcript) {
    transcript.recognise("SDMX CSV", VendorMappings.ECB);
    int date = header.find("timeperiod");
    new VendorColumns(table, header, date, header.find("obsvalue"))
        .read(
            transcript,
            row -> {
              String key = seriesKey(header, row, date);
              return key.isEmpty()
                  ? transcript.unnamed(header.line())
                  : transcript.symbol(key, row.line());
            });
  }

  /** Without a KEY column, the key is the flow, as in "ECB:EXR(1.0)", and then the dimensions. */
  private static String seriesKey(Header header, TableRow row, int date) {
    int flow = header.find("dataflow");
    if (header.has("key", "serieskey") || flow < 0) {
      return row.cell(header.find("key", "serieskey"));
    }
    StringJoiner key = new StringJoiner(".").add(row.cell(flow).replaceAll("^[^:]*:|\\(.*", ""));
    for (int column = flow + 1; column < date; column++) {
      key.add(row.cell(column));
    }
    return key.toString();
  }

  private static void newYorkFed(Table table, Header header, Transcript transcript) {
    transcript.recognise("New York Fed rates", "nyfed");
    int type = header.find("type", "ratetype");
    new VendorColumns(
            table, header, header.find("effectivedate"), header.find("percentrate", "rate"))
        .read(
            transcript,
            row ->
                type < 0
                    ? transcript.unnamed(header.line())
                    : transcript.symbol(row.cell(type), row.line()));
  }

  private static void auctions(Table table, Header header, Transcript transcript) {
    transcript.recognise("Treasury auctions", "treasury");
    Findings findings = transcript.findings();
    // A 13-week bill reopens a longer one, so the original term says nothing.
    int term = header.find("securityterm");
    int rate = header.find("highdiscntrate", "highdiscountrate", "highrate");
    if (term < 0 || rate < 0) {
      throw findings.refusal(
          header.line(),
          "the auctions lack security_term or high_discnt_rate; ask the Treasury for both fields");
    }
    int irregular = header.find("cashmanagementbillcmb", "cashmanagementbill");
    Set<String> mapped = transcript.symbols().mapped();
    new VendorColumns(table, header, header.find("auctiondate"), rate)
        .read(
            transcript,
            row -> {
              String name = Cells.name(row.cell(term)).replaceFirst("^(\\d+) WEEKS?$", "$1-WEEK");
              if (row.cell(irregular).equalsIgnoreCase("yes")) {
                findings.warn(row.line(), "passed over a cash management bill");
              } else if (mapped.contains(name)) {
                return transcript.symbol(name, row.line());
              } else if (Cells.isMissing(name)) {
                findings.problem(row.line(), "the auction has no term; fetch it again");
              } else {
                findings.warn(
                    row.line(),
                    "passed over an auction of term "
                        + Cells.quote(row.cell(term))
                        + ", not 13-Week");
              }
              return null;
            });
  }
}
