package dev.reckoner.application.intake;

import dev.reckoner.domain.fact.Fact;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * A file as the product understands it. An archive gives one reading for each file in it.
 *
 * @param file its name, as "prices.zip!a.csv" inside an archive
 * @param facts events and reference data
 * @param warnings what was passed over, and why
 */
public record Reading(
    String file,
    String format,
    String vendor,
    List<Value> values,
    List<Stated> facts,
    List<String> warnings) {
  /** The format of a table that is headed date,index,level. */
  public static final String INDEX_LEVELS = "table of index levels";

  /** A value of one of our series, scaled to our unit. */
  public record Value(String series, LocalDate date, BigDecimal value, int line) {}

  /** A fact, and the line that states it. */
  public record Stated(Fact fact, int line) {}
}
