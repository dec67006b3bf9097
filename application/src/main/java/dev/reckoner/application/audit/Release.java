package dev.reckoner.application.audit;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Messages;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.knowledge.CheckpointBook;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.domain.methodology.Checkpoint;
import dev.reckoner.domain.publication.Level;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one commit publishes for one index: its lines of levels, its checkpoints, and what the
 * messages say of it.
 */
final class Release {
  final String index;
  final List<Checkpoint> checkpoints = new ArrayList<>();

  /** Rows of the frozen sheets of levels. */
  final StringBuilder announced = new StringBuilder();

  private final long commit;
  private final Period period;
  private final List<Levels> rows = new ArrayList<>();
  private @Nullable LocalDate firstCalculated;

  private Release(String index, long commit, Period period) {
    this.index = index;
    this.commit = commit;
    this.period = period;
  }

  /** By index, and only what falls in a period. */
  static NavigableMap<String, Release> of(Entries entries, Period period) {
    Commit commit = entries.commit();
    NavigableMap<String, Release> all = new TreeMap<>();
    Function<String, Release> release =
        id -> all.computeIfAbsent(id, key -> new Release(key, commit.number(), period));
    for (Entries.Entry<Levels> levels : entries.of(Levels.KIND)) {
      if (period.overlaps(levels.row()) || period.equals(Period.ALWAYS)) {
        release.apply(levels.row().subject()).add(commit, levels.row(), levels.value());
      }
    }
    for (Entries.Entry<Checkpoint> stored : entries.of(CheckpointBook.KIND)) {
      YearMonth month = YearMonth.from(stored.value().date());
      if (!stored.row().firstDay().equals(month.atDay(1))
          || !stored.row().lastDay().equals(month.atEndOfMonth())) {
        throw Discrepancy.in(commit, stored.row(), "is filed under another month than its own");
      }
      if (period.contains(stored.value().date())) {
        Release own = release.apply(stored.row().subject());
        own.checkpoints.add(stored.value());
        own.calculates(stored.value().date());
      }
    }
    for (Entries.Entry<Message> message : entries.of(Messages.KIND)) {
      for (Sheet sheet : message.value().sheets()) {
        if (sheet.kind() == Sheet.Kind.LEVELS || sheet.kind() == Sheet.Kind.HISTORY) {
          sheet
              .rows()
              .lines()
              .forEach(
                  line -> {
                    int start = line.indexOf('\t') + 1;
                    release
                        .apply(line.substring(start, line.indexOf('\t', start)))
                        .announced
                        .append(line)
                        .append('\n');
                  });
        }
      }
    }
    return all;
  }

  /** The first day that needs a replay; none if levels only become official. */
  Optional<LocalDate> firstCalculated() {
    return Optional.ofNullable(firstCalculated);
  }

  /**
   * Unpacked when they are wanted, as all of a history at once is large. A withdrawn level is
   * empty.
   */
  NavigableMap<LocalDate, Optional<Level>> lines() {
    NavigableMap<LocalDate, Optional<Level>> lines = new TreeMap<>();
    rows.forEach(
        row ->
            row.unpack(
                commit,
                (date, level) -> {
                  if (period.contains(date)
                      && lines.put(date, Optional.ofNullable(level)) != null) {
                    throw new Discrepancy(index + " has two levels for " + date);
                  }
                }));
    return lines;
  }

  private void add(Commit header, Row row, Levels levels) {
    rows.add(levels);
    levels.unpack(
        commit,
        (date, level) -> {
          if (!levels.index().equals(index)
              || date.isBefore(row.firstDay())
              || date.isAfter(row.lastDay())
              || !Period.ALWAYS.contains(date)) {
            throw Discrepancy.in(
                header, row, "holds levels of another index or other days than it is filed under");
          }
          if (period.contains(date) && (level == null || level.commit() == commit)) {
            calculates(date);
          }
        });
  }

  private void calculates(LocalDate date) {
    if (firstCalculated == null || date.isBefore(firstCalculated)) {
      firstCalculated = date;
    }
  }
}
