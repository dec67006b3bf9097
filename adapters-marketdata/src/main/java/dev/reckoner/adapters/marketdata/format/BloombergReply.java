package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.TableRow;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Findings;
import dev.reckoner.application.intake.ReadOptions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Data License reply, to gethistory or getdata. One field is read for each security. */
record BloombergReply(String text) implements Layout {
  private static final String SETTLEMENT = "PX_SETTLE";

  @Override
  public void read(Transcript transcript) {
    transcript.recognise("Bloomberg Data License reply", VendorMappings.BLOOMBERG);
    Findings findings = transcript.findings();
    BloombergEnvelope envelope = new BloombergEnvelope(text, findings);
    transcript
        .notation()
        .presume(
            envelope.isDayFirst()
                ? ReadOptions.DateOrder.DAY_FIRST
                : ReadOptions.DateOrder.MONTH_FIRST);
    Map<String, String> chosen = chooseFields(envelope, transcript);
    BloombergQuotes.scan(
        envelope,
        findings,
        quote -> {
          if (quote.field().equals(chosen.get(quote.security()))) {
            TableRow row = quote.row();
            LocalDate date =
                Cells.isMissing(row.cell(quote.column()))
                    ? null
                    : date(quote, envelope, transcript);
            transcript.value(
                transcript.symbol(quote.security(), row.line()), date, row, quote.column());
          }
        });
  }

  private static Map<String, String> chooseFields(
      BloombergEnvelope envelope, Transcript transcript) {
    Set<String> fields = new LinkedHashSet<>(envelope.fields());
    Map<String, Integer> lines = new LinkedHashMap<>();
    Set<String> settled = new HashSet<>();
    BloombergQuotes.scan(
        envelope,
        new Findings(transcript.findings().file()),
        quote -> {
          fields.add(quote.field());
          lines.putIfAbsent(quote.security(), quote.row().line());
          if (quote.field().equals(SETTLEMENT)
              && !Cells.isMissing(quote.row().cell(quote.column()))) {
            settled.add(quote.security());
          }
        });
    Map<String, String> chosen = new HashMap<>();
    lines.forEach(
        (security, line) -> {
          Symbol symbol = transcript.symbol(security, line);
          List<String> offered = new ArrayList<>(fields);
          // An index has no settlement. A contract that lacks one for a day has no price that day.
          if (!settled.contains(security)
              && fields.contains("PX_LAST")
              && ValueField.wanted(symbol, transcript) == null
              && offered.remove(SETTLEMENT)) {
            transcript
                .findings()
                .warn(line, "PX_LAST is read for a security that has no PX_SETTLE");
          }
          int choice = ValueField.choose(offered, symbol, envelope.dataLine(), transcript);
          chosen.put(security, choice < 0 ? null : offered.get(choice));
        });
    return chosen;
  }

  private static @Nullable LocalDate date(
      BloombergQuotes.Quote quote, BloombergEnvelope envelope, Transcript transcript) {
    int line = quote.row().line();
    if (!quote.date().isEmpty()) {
      return transcript.notation().date(envelope.inOrder(quote.date()), line);
    }
    transcript
        .findings()
        .warn(
            line,
            "the value has no date, and takes that of the request, "
                + Cells.quote(envelope.runDate())
                + "; to be sure of it, ask for LAST_UPDATE_DT too");
    return transcript.notation().date(envelope.runDate(), line);
  }
}
