package dev.reckoner.application.preview;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.intake.Appraisal;
import dev.reckoner.application.restatement.Effect;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * What a manual price would do once it is approved.
 *
 * @param coming the first levels that it would go into, and that are not published yet
 */
public record PricePreview(Appraisal checks, Effect effect, List<ComingLevel> coming) {
  /** A level that is still to be published, and its index's level of the day before. */
  public record ComingLevel(String index, LocalDate date, BigDecimal previous, BigDecimal level) {}

  /** The coming levels as a table. */
  public Sheet comingSheet() {
    Sheet.Builder table =
        new Sheet.Builder(Sheet.Kind.NOTICE, "coming", "date", Sheet.INDEX, "day-before", "level");
    coming.forEach(each -> table.add(each.date(), each.index(), each.previous(), each.level()));
    return table.build();
  }
}
