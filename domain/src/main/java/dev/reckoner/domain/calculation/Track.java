package dev.reckoner.domain.calculation;

import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.methodology.Close;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One index's closes, as far as it could be calculated. */
public final class Track {
  private final Index index;
  private final List<Close> closes = new ArrayList<>();
  private @Nullable Close resumed;
  private @Nullable LocalDate blockedOn;
  private List<Obstacle> obstacles = List.of();
  private @Nullable LocalDate replayedFrom;
  private @Nullable LocalDate settledOn;
  private LocalDate knownFrom = LocalDate.MIN;
  private @Nullable Close asReplayed;
  // A holder asks for the days in order. Any value is safe, as it is checked before it is used.
  private int lastFound;

  Track(Index index) {
    this.index = index;
  }

  void resume(Close close) {
    resumed = close;
  }

  void add(Close close) {
    closes.add(close);
  }

  void replayed(@Nullable LocalDate from, @Nullable LocalDate settled) {
    replayedFrom = from;
    settledOn = settled;
    knownFrom = settled == null ? LocalDate.MAX : settled;
  }

  /** Its last close gives way to the one from which our own days go on. */
  void handOver(Close opened) {
    asReplayed = last();
    knownFrom = settledOn == null ? opened.date() : settledOn;
    if (closes.isEmpty()) {
      resumed = opened;
    } else {
      closes.set(closes.size() - 1, opened);
    }
  }

  void block(LocalDate date, List<Obstacle> why) {
    blockedOn = date;
    obstacles = why;
  }

  /** Goes on as if resumed from its latest close on or before a date. */
  void forgetUpTo(LocalDate date) {
    int last = floor(date);
    if (last >= 0) {
      resumed = closes.get(last);
      closes.subList(0, last + 1).clear();
    }
  }

  public Index index() {
    return index;
  }

  public String id() {
    return index.id();
  }

  /** The close from which it went on, if it did not begin at its start date. */
  public @Nullable Close resumed() {
    return resumed;
  }

  public List<Close> closes() {
    return Collections.unmodifiableList(closes);
  }

  /** The inherited day from which its state was replayed, without a break. */
  public @Nullable LocalDate replayedFrom() {
    return replayedFrom;
  }

  /** The first inherited close at which the replay had forgotten its start. */
  public Optional<LocalDate> settledOn() {
    return Optional.ofNullable(settledOn);
  }

  /** The first close whose holdings can be relied on. */
  public LocalDate knownFrom() {
    return knownFrom;
  }

  /** Its last inherited close as the replay gave it, before any opening state took its place. */
  public @Nullable Close asReplayed() {
    return asReplayed;
  }

  public @Nullable LocalDate blockedOn() {
    return blockedOn;
  }

  /** What stopped it; none if it reached the end. */
  public List<Obstacle> obstacles() {
    return obstacles;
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

    int next = lastFound + 1;
    if (next < closes.size() && closes.get(next).date().equals(date)) {
      lastFound = next;
      return next;
    }
    int low = 0;
    int high = closes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (closes.get(middle).date().isAfter(date)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }

    lastFound = low - 1;
    return low - 1;
  }
}
