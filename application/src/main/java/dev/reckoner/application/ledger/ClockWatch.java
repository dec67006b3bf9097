package dev.reckoner.application.ledger;

import dev.reckoner.domain.publication.PublicationTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides whether the clock can be believed. Safe for many threads. */
public final class ClockWatch {
  /** Machines that share a database differ by this much at most, if their clocks are kept. */
  private static final Duration SKEW = Duration.ofSeconds(5);

  /** Twice the longest that a weekend and its holidays leave a ledger without a commit. */
  private static final Duration LONGEST_SILENCE = Duration.ofDays(10);

  /** More than any routine correction of a clock. */
  private static final Duration LONGEST_JUMP = Duration.ofHours(1);

  /** The last reading that was believed. */
  private record Mark(Instant at, long nanos) {}

  private final LongSupplier nanos;
  private final Predicate<View> deliberate;
  private @Nullable Mark mark;

  /**
   * Watches one process's clock.
   *
   * @param nanos a monotonic clock
   * @param deliberate whether a ledger's clock is moved on purpose, as a sandbox's is
   */
  public ClockWatch(LongSupplier nanos, Predicate<View> deliberate) {
    this.nanos = nanos;
    this.deliberate = deliberate;
  }

  /** The view is as of the head. The clock is read here, so that readings are taken in order. */
  synchronized Optional<ClockDoubt> doubt(Supplier<Instant> clock, Commit head, View view) {
    Instant now = clock.get();
    long ticks = nanos.getAsLong();
    // A sandbox may have made its first commit before its clock was set.
    if (head.number() > 1 && now.plus(SKEW).isBefore(head.at())) {
      return Optional.of(
          new ClockDoubt(
              ClockDoubt.Direction.BEHIND,
              "the clock says "
                  + PublicationTime.text(now)
                  + ", which is before the last commit at "
                  + PublicationTime.text(head.at())
                  + "; nothing was written. If this machine's clock is wrong, set it right. If that"
                  + " commit's time is, an administrator sets the clock back"));
    }
    Optional<String> jump = jump(now, ticks, head.at()).filter(found -> !deliberate.test(view));
    if (jump.isEmpty()) {
      mark = new Mark(now, ticks);
    }
    return jump.map(
        how ->
            new ClockDoubt(
                ClockDoubt.Direction.AHEAD,
                "the clock says "
                    + PublicationTime.text(now)
                    + ", "
                    + how
                    + "; nothing was written, as levels would become official by it. If this"
                    + " machine's clock is wrong, set it right. If so much time has passed, confirm"
                    + " the clock"));
  }

  private Optional<String> jump(Instant now, long ticks, Instant lastCommit) {
    if (!now.isAfter(lastCommit.plus(LONGEST_JUMP))) {
      return Optional.empty();
    }
    if (mark == null) {
      Duration silence = Duration.between(lastCommit, now);
      return silence.compareTo(LONGEST_SILENCE) > 0
          ? Optional.of(
              silence.toDays()
                  + " days after the last commit at "
                  + PublicationTime.text(lastCommit))
          : Optional.empty();
    }
    // A process that has been running knows how much time has passed, however idle it was.
    Duration gain = Duration.between(mark.at().plusNanos(ticks - mark.nanos()), now);
    return gain.compareTo(LONGEST_JUMP) > 0
        ? Optional.of(
            "having jumped "
                + gain.plusMinutes(30).toHours()
                + " h ahead since it said "
                + PublicationTime.text(mark.at()))
        : Optional.empty();
  }
}
