package dev.reckoner.application.breaks;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.reference.Pairing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One index's recent days against one side.
 *
 * @param parallel whether nothing of the index is published
 * @param days up to the last that both sides have reached, without the inherited ones
 * @param problem why it could not be compared; null if it could
 */
public record Compared(
    Pairing pairing, boolean parallel, List<ComparedDay> days, @Nullable String problem) {
  public Optional<ComparedDay> lastDay() {
    return days.isEmpty() ? Optional.empty() : Optional.of(days.get(days.size() - 1));
  }

  /** How its last day stands: "agrees", "differs", "waiting" while there is none, or "failing". */
  public String verdict() {
    return problem != null
        ? "failing"
        : lastDay().map(day -> day.breaks() ? "differs" : "agrees").orElse("waiting");
  }

  /**
   * For each day, how far the two have drifted apart, in basis points. A ticker's difference is not
   * carried into the next day.
   */
  public List<BigDecimal> accumulated() {
    List<BigDecimal> drift = new ArrayList<>();
    double ratio = 1;
    for (ComparedDay day : days) {
      BigDecimal points = Objects.requireNonNullElse(day.basisPoints(), BigDecimal.ZERO);
      ratio =
          (pairing.side() == OtherSide.TICKER ? 1 : ratio) * (1 + points.doubleValue() / 10_000);
      drift.add(
          Double.isFinite(ratio)
              ? BigDecimal.valueOf((ratio - 1) * 10_000)
                  .setScale(ComparedDay.DECIMALS, RoundingMode.HALF_UP)
              : points);
    }
    return drift;
  }

  /** Each day, with our figure beside theirs. */
  public Sheet sheet() {
    Sheet.Builder sheet =
        new Sheet.Builder(Sheet.Kind.NOTICE, "reconciliation", COLUMNS.toArray(String[]::new));
    List<BigDecimal> drift = accumulated();
    for (int i = 0; i < days.size(); i++) {
      ComparedDay day = days.get(i);
      sheet.add(
          day.date(),
          pairing.index(),
          text(day.ours()),
          text(day.theirs()),
          text(day.basisPoints()),
          drift.get(i),
          day.breaks() ? "differs" : "agrees");
    }
    return sheet.build();
  }

  public static final List<String> COLUMNS =
      List.of("date", "index", "ours", "theirs", "difference-bp", "accumulated-bp", "verdict");

  private static String text(@Nullable BigDecimal number) {
    return number == null ? "" : number.toPlainString();
  }
}
