package dev.reckoner.bootstrap.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.cycle.Cycle;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.application.ledger.View;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.config.HomeClock;
import dev.reckoner.bootstrap.config.HomeLock;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.publication.PublicationTime;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Works through day after day of a sandbox with the real workflows, until it is killed. It says
 * "begin PHASE" before each step, and "ack COMMIT HASH" once a workflow has returned.
 */
public final class CrashWorker {
  static final LocalDate START = LocalDate.of(2000, 1, 3);

  static final String DEFINITIONS =
      """
      - {id: PAIR, type: basket, calendar: NYMEX, currency: USD, start-date: 2000-01-03, start-level: 100,
         rounding: 8 decimals, rebalance-on: monday, rebalance-type: perfect-weight, weights: {ALPHA: 0.6, BETA: 0.4}}
      - {id: OUTER, type: basket, calendar: NYMEX, currency: USD, start-date: 2000-01-03, start-level: 100,
         rounding: 8 decimals, rebalance-on: business day 9, rebalance-type: perfect-weight, weights: {PAIR: 0.5, BETA: 0.5}}
      """;

  private final Workplace workplace;
  private final Consumer<String> voice;
  private boolean resumed;

  CrashWorker(Workplace workplace, Consumer<String> voice) {
    this.voice = voice;
    this.workplace = workplace;
  }

  /** Takes the home, and the milliseconds to rest between days. */
  public static void main(String[] args) {
    Home home = new Home(Path.of(args[0]));
    System.out.println("begin open");
    try (HomeLock unused = HomeLock.tryTake(home).orElseThrow();
        Workplace workplace = Workplace.open(home, System.getenv(), true)) {
      Workplaces.setClock(workplace, null, true);
      CrashWorker worker = new CrashWorker(workplace, System.out::println);
      // An orphan ends by itself, as its output then fails.
      while (!System.out.checkError()) {
        worker.nextDay();

        LockSupport.parkNanos(Duration.ofMillis(Long.parseLong(args[1])).toNanos());
      }
    }
  }

  void nextDay() {
    View view = Workplaces.get(workplace, Ledger.class).view();
    var calendar = Workplaces.get(workplace, Rulebooks.class).of(view).index("PAIR").calendar();
    Optional<LocalDate> loaded = view.lastDay(Values.KIND, Set.of("BETA"));
    // A day whose run or correction was cut short is finished first, which repeats what was done
    // already.
    LocalDate day = loaded.isEmpty() ? START : resumed ? calendar.next(loaded.get()) : loaded.get();

    Instant evening = day.atTime(18, 0).atZone(PublicationTime.NEW_YORK).toInstant();
    if (evening.isAfter(Workplaces.get(workplace, HomeClock.class).instant())) {
      Workplaces.setClock(workplace, evening, true);
    }
    step(
        "load",
        () ->
            load(
                day
                    + ",ALPHA,"
                    + price(day, 7, 0)
                    + "\n"
                    + day
                    + ",BETA,"
                    + price(day, 11, 0)
                    + "\n"));
    step("run", () -> Workplaces.get(workplace, Cycle.class).run(Request.by(Actor.SANDBOX)));
    LocalDate wrong = calendar.previous(calendar.previous(day));
    if (wrong.isAfter(START) && day.toEpochDay() % 2 == 0) {
      step("load", () -> load(wrong + ",ALPHA," + price(wrong, 7, 25) + "\n"));
      step(
          "restatement",
          () -> Workplaces.get(workplace, Cycle.class).run(Request.by(Actor.SANDBOX)));
    }
    step(
        "delivery",
        () -> {
          String failure =
              Workplaces.get(workplace, Outbox.class)
                  .deliverOrAwait(Workplaces.channels(workplace).get(0), workplace.leadership())
                  .failure();
          if (failure != null) {
            throw new IllegalStateException(failure);
          }
        });
    resumed = true;
  }

  private void load(String lines) {
    Workplaces.get(workplace, Intake.class)
        .load(
            Request.by(Actor.SANDBOX),
            List.of(new SourceFile("prices.csv", ("date,series,value\n" + lines).getBytes(UTF_8))),
            ReadOptions.NONE);
  }

  private void step(String phase, Runnable work) {
    voice.accept("begin " + (resumed ? phase : "recovery"));
    work.run();
    Commit head = Workplaces.get(workplace, Store.class).head().orElseThrow();
    voice.accept("ack " + head.number() + " " + head.hash());
  }

  private static BigDecimal price(LocalDate day, int stride, int correction) {
    return BigDecimal.valueOf(10_000 + day.toEpochDay() * stride % 199 + correction, 2);
  }
}
