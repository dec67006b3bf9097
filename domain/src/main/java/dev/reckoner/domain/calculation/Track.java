package dev.reckoner.domain.calculation;

import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.methodology.Close;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One index's closes, as far as it could be calculated.
 *
 * @param resumed the close from which it went on, if it did not begin at its start date
 * @param obstacles what stopped it on {@code blockedOn}; none if it reached the end
 */
public record Track(
    Index index,
    @Nullable Close resumed,
    List<Close> closes,
    @Nullable LocalDate blockedOn,
    List<Obstacle> obstacles) {
  public String id() {
    return index.id();
  }

  public Optional<Close> on(LocalDate date) {
    int i = floor(date);
    return i >= 0 && closes.get(i).date().equals(date)
        ? Optional.of(closes.get(i))
        : Optional.empty();
  }

  /** The latest close on or before a date, the resumed one included. */
  public @Nullable Close onOrBefore(LocalDate date) {
    int i = floor(date);
    return i >= 0
        ? closes.get(i)
        : resumed != null && !resumed.date().isAfter(date) ? resumed : null;
  }

  public @Nullable Close last() {
    return closes.isEmpty() ? resumed : closes.get(closes.size() - 1);
  }

  private int floor(LocalDate date) {
    int low = 0;
    int high = closes.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (closes.get(middle).date().isAfter(date)) {
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }
}
