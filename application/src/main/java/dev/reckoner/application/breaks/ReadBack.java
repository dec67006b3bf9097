package dev.reckoner.application.breaks;

import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.reference.Pairing;
import dev.reckoner.domain.publication.Level;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Sets the published levels against those read back from a vendor's ticker, level by level (heavy
 * manual, 9.2).
 */
final class ReadBack {
  /**
   * A spreadsheet drops trailing zeros, so a level without decimals does not show that the ticker
   * has none.
   */
  private static final int LEAST_DECIMALS = 2;

  private ReadBack() {}

  static List<ComparedDay> compare(
      View view, Pairing pairing, NavigableMap<LocalDate, BigDecimal> theirs) {
    NavigableMap<LocalDate, Level> ours =
        Levels.of(view, pairing.index(), theirs.firstKey(), Ledger.LATEST);
    if (ours.isEmpty()) {
      return List.of();
    }
    int decimals =
        Math.max(
            LEAST_DECIMALS,
            theirs.values().stream().mapToInt(BigDecimal::scale).max().orElseThrow());
    NavigableSet<LocalDate> dates = new TreeSet<>(theirs.headMap(ours.lastKey(), true).keySet());
    dates.addAll(ours.headMap(theirs.lastKey(), true).keySet());
    List<ComparedDay> days = new ArrayList<>();
    for (LocalDate date : dates) {
      BigDecimal published = ours.containsKey(date) ? ours.get(date).value() : null;
      BigDecimal shown = theirs.get(date);
      days.add(
          published == null || shown == null
              ? new ComparedDay(date, published, shown, null, true)
              : compare(date, published, shown, decimals, pairing.tolerance()));
    }
    return days;
  }

  private static ComparedDay compare(
      LocalDate date, BigDecimal published, BigDecimal shown, int decimals, BigDecimal tolerance) {
    BigDecimal difference = shown.subtract(published);
    BigDecimal allowed =
        BigDecimal.valueOf(5, decimals + 1)
            .add(published.abs().multiply(tolerance).movePointLeft(4));
    return new ComparedDay(
        date,
        published,
        shown,
        published.signum() == 0
            ? null
            : difference
                .movePointRight(4)
                .divide(published.abs(), ComparedDay.DECIMALS, RoundingMode.HALF_UP),
        difference.abs().compareTo(allowed) > 0);
  }

  static Diagnosis diagnose(List<ComparedDay> days) {
    return new Diagnosis(
        days,
        "dissemination",
        "",
        Kind.firstOf(
            days.stream()
                .map(
                    day ->
                        "On "
                            + day.date()
                            + " we published "
                            + text(day.ours())
                            + ", and the ticker has "
                            + text(day.theirs()))
                .toList()));
  }

  private static String text(@Nullable BigDecimal level) {
    return level == null ? "no level" : level.toPlainString();
  }
}
