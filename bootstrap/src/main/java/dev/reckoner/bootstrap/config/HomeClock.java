package dev.reckoner.bootstrap.config;

import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.publication.PublicationTime;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An installation's clock: the real one, unless a sandbox's has been set. A sandbox's then stands
 * still between commands, and never goes backwards by itself.
 */
public final class HomeClock extends Clock {
  private record Setting(Instant at, @Nullable Long runningSince) {}

  private final Home home;
  private final Clock real;
  private volatile @Nullable Setting setting;
  private boolean running;

  public HomeClock(Home home, Clock real) {
    this.home = home;
    this.real = real;
  }

  /** Applies a command's --now, or its absence, to an installation that exists. */
  public void set(Ledger ledger, @Nullable Instant asked, boolean moves) {
    set(
        Installation.of(ledger.view()).sandbox(),
        asked,
        ledger.store().head().filter(head -> head.number() > 1).map(Commit::at),
        moves);
  }

  /**
   * Sets the clock for one command.
   *
   * @param asked the instant of --now
   * @param lastCommit when the ledger was last written, apart from its creation
   * @param moves whether the command writes, so that the setting outlasts it
   */
  public synchronized void set(
      boolean sandbox, @Nullable Instant asked, Optional<Instant> lastCommit, boolean moves) {
    if (!sandbox) {
      if (asked != null) {
        throw Refusal.of(
            "--now is accepted only by a sandbox, and "
                + home.directory()
                + " is not one; leave it out, or create a home with 'init --sandbox'");
      }
      return;
    }
    if (asked != null) {
      requireOnCalendars(asked);
    }
    Optional<Instant> stored = stored();
    if (running && (asked == null || hasRunOnFrom(asked, stored))) {
      return;
    }
    Optional<Instant> floor =
        Stream.of(stored, lastCommit).flatMap(Optional::stream).max(Comparator.naturalOrder());
    if (asked != null
        && floor.isPresent()
        && asked
            .truncatedTo(ChronoUnit.MILLIS)
            .isBefore(floor.get().truncatedTo(ChronoUnit.MILLIS))) {
      throw Refusal.of(
          "the sandbox's clock is at "
              + PublicationTime.text(floor.get())
              + " and never goes backwards by itself; "
              + (stored.isEmpty()
                  ? "a command wrote to it without --now, at the real time. To play earlier days,"
                      + " create a new sandbox and give --now to 'init'"
                  : "give a later --now, use --known-at to look at the past, or undo a mistyped one"
                      + " with 'clock set-back'"));
    }
    if (asked != null && moves && !stored.equals(Optional.of(asked))) {
      home.write(home.sandboxClock(), asked + "\n");
    }
    Instant at = asked != null ? asked : stored.isPresent() ? floor.orElseThrow() : null;
    if (at != null && (asked != null || setting == null)) {
      setting = new Setting(at, running ? Long.valueOf(System.nanoTime()) : null);
    }
  }

  /** For a sandbox whose ledger is about to record that it was set back. */
  public synchronized void setBack(Instant to) {
    requireOnCalendars(to);
    home.write(home.sandboxClock(), to + "\n");
    setting = new Setting(to, running ? Long.valueOf(System.nanoTime()) : null);
  }

  /** A mistyped year would leave the clock for good where nothing can be calculated. */
  private static void requireOnCalendars(Instant asked) {
    if (asked.isBefore(startOf(Calendar.FIRST_YEAR + 1))
        || !asked.isBefore(startOf(Calendar.LAST_YEAR))) {
      throw Refusal.of(
          "--now must be in the years "
              + (Calendar.FIRST_YEAR + 1)
              + " to "
              + (Calendar.LAST_YEAR - 1)
              + "; check the year");
    }
  }

  private static Instant startOf(int year) {
    return LocalDate.of(year, 1, 1).atStartOfDay(PublicationTime.NEW_YORK).toInstant();
  }

  /** A script may give one instant to several commands, while the agent's clock runs on from it. */
  private boolean hasRunOnFrom(Instant asked, Optional<Instant> stored) {
    return stored.isPresent() && !asked.isBefore(stored.get()) && !asked.isAfter(instant());
  }

  /** A clock that reads as this one does, and can be set without moving it. */
  public synchronized HomeClock copy() {
    HomeClock copy = new HomeClock(home, real);
    copy.setting = setting;
    copy.running = running;
    return copy;
  }

  /** Lets a clock that was set run on from there, as it does while the agent serves. */
  public synchronized void runOn() {
    running = true;
    if (setting != null) {
      setting = new Setting(instant(), System.nanoTime());
    }
  }

  @Override
  public Instant instant() {
    Setting now = setting;
    if (now == null) {
      return real.instant();
    }
    return now.runningSince() == null
        ? now.at()
        : now.at().plusNanos(System.nanoTime() - now.runningSince());
  }

  @Override
  public ZoneId getZone() {
    return PublicationTime.NEW_YORK;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return Clock.fixed(instant(), zone);
  }

  private Optional<Instant> stored() {
    try {
      return Files.exists(home.sandboxClock())
          ? Optional.of(Instant.parse(Files.readString(home.sandboxClock()).strip()))
          : Optional.empty();
    } catch (IOException | DateTimeParseException e) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "cannot read " + home.sandboxClock() + "; delete it, and give --now once",
          e);
    }
  }
}
