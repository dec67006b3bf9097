package dev.reckoner.bootstrap.console;

import dev.reckoner.domain.correction.LevelChange;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.Status;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What chart.js draws, as lists with a space between items. Days are counted from 1970-01-01, and
 * levels keep all their digits.
 *
 * @param before the levels before a correction; empty if there is only one line
 * @param liveDay empty unless some of the levels are back-tested
 * @param link what a date is appended to for its explanation
 */
public record Chart(
    String description,
    String days,
    String levels,
    String before,
    String liveDay,
    String disrupted,
    String restated,
    String link) {
  /** Of at least one level. */
  static Chart of(List<Level> levels, @Nullable LocalDate liveDate) {
    Level first = levels.get(0);
    return new Chart(
        "Levels of "
            + first.index()
            + " from "
            + first.date()
            + " to "
            + levels.get(levels.size() - 1).date(),
        days(levels, level -> true),
        join(levels.stream().map(level -> level.value().toPlainString())),
        "",
        liveDate != null && liveDate.isAfter(first.date())
            ? Long.toString(liveDate.toEpochDay())
            : "",
        days(levels, level -> Flag.DISRUPTED.in(level.flags())),
        days(levels, level -> level.status() == Status.RESTATED),
        Links.index(first.index()) + "/levels/");
  }

  /** Of one index's levels, in order of date. */
  static Chart comparing(List<LevelChange> changes) {
    return new Chart(
        "Levels of " + changes.get(0).index() + " before and after",
        join(changes.stream().map(change -> change.date().toEpochDay())),
        join(changes.stream().map(change -> text(change.after()))),
        join(changes.stream().map(change -> text(change.before()))),
        "",
        "",
        "",
        "");
  }

  private static String days(List<Level> levels, Predicate<Level> test) {
    return join(levels.stream().filter(test).map(level -> level.date().toEpochDay()));
  }

  private static String text(@Nullable BigDecimal level) {
    return level == null ? "-" : level.toPlainString();
  }

  private static String join(Stream<?> items) {
    return items.map(Object::toString).collect(Collectors.joining(" "));
  }
}
