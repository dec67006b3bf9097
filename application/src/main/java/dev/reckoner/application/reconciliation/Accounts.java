package dev.reckoner.application.reconciliation;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.reconciliation.Break;
import dev.reckoner.domain.reconciliation.ComparedDay;
import dev.reckoner.domain.reconciliation.ComparedIndex;
import dev.reckoner.domain.reconciliation.Findings;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What a reconciliation found, as a table for a script and in words for a person. */
public final class Accounts {
  public static final List<String> COLUMNS =
      List.of(
          "index",
          "first-date",
          "last-date",
          "days",
          "largest-bp",
          "cause",
          "subject",
          "detail",
          "mend");

  private static final MathContext SHOWN = new MathContext(3);

  private Accounts() {}

  public static Sheet table(List<Break> breaks) {
    Sheet.Builder table =
        new Sheet.Builder(Sheet.Kind.NOTICE, "breaks", COLUMNS.toArray(String[]::new));
    breaks.forEach(
        each ->
            table.add(
                each.index(),
                each.firstDate(),
                each.lastDate(),
                each.days().size(),
                each.largestBp(),
                Words.of(each.cause()),
                each.subject(),
                each.detail(),
                each.mend().replace("\n", "; ")));
    return table.build();
  }

  /** Breaks with one explanation, such as a price that many indices read, share an account. */
  public static List<String> lines(List<Break> breaks) {
    Map<List<String>, List<Break>> alike =
        breaks.stream()
            .sorted(Comparator.comparing(Break::firstDate))
            .collect(
                Collectors.groupingBy(
                    each -> List.of(each.detail(), each.mend()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> lines = new ArrayList<>();
    for (List<Break> group : alike.values()) {
      Break first = group.get(0);
      lines.add((Words.of(first.cause()) + " " + first.subject()).strip());
      group.forEach(each -> lines.add("  " + headline(each)));
      lines.add("  " + first.detail());
      if (!first.mend().isEmpty()) {
        lines.add("  We would agree with:");
        first.mend().lines().forEach(line -> lines.add("    " + line));
      }
      lines.add("");
    }
    return lines;
  }

  /** How much was compared, and how much of it agrees. */
  public static String summary(Findings findings) {
    List<List<ComparedDay>> compared =
        findings.indices().stream()
            .map(ComparedIndex::days)
            .filter(days -> !days.isEmpty())
            .toList();
    long agreeing =
        compared.size() - findings.breaks().stream().map(Break::index).distinct().count();
    return "Compared "
        + count(compared.stream().mapToLong(List::size).sum(), "step", "steps")
        + " of "
        + count(compared.size(), "index", "indices")
        + compared.stream()
            .map(days -> days.get(0).date())
            .min(Comparator.naturalOrder())
            .map(first -> ", from " + first)
            .orElse("")
        + compared.stream()
            .map(days -> days.get(days.size() - 1).date())
            .max(Comparator.naturalOrder())
            .map(last -> " to " + last)
            .orElse("")
        + ": "
        + (findings.breaks().isEmpty()
            ? "no break."
            : count(findings.breaks().size(), "break", "breaks")
                + ", and "
                + count(agreeing, "index agrees.", "indices agree."));
  }

  private static String headline(Break found) {
    return found.index()
        + " breaks on "
        + (found.days().size() == 1
            ? found.firstDate().toString()
            : found.days().size() + " days from " + found.firstDate() + " to " + found.lastDate())
        + (found.largestBp().signum() == 0
            ? "."
            : ", by up to "
                + found.largestBp().round(SHOWN).stripTrailingZeros().toPlainString()
                + " bp.");
  }

  private static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}
