package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.audit.Verification;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.application.ledger.View;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.testing.Postgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills real processes at seeded moments, all on one store. -Dkills=N is the number on each
 * database, -Dseed=N varies the moments, and every 25th process of a long round on H2 first keeps
 * the database open for -Dlife=SECONDS.
 */
@DisabledOnOs(OS.WINDOWS)
class CrashTest {
  private static final int KILLS = Integer.getInteger("kills", 4);
  private static final long SEED = Long.getLong("seed", 1);
  private static final Duration LONG_LIFE = Duration.ofSeconds(Long.getLong("life", 70));
  private static final int STRETCH = 25;
  private static final List<String> WORK = List.of("load", "run", "restatement", "delivery");
  private static final List<String> STARTING = List.of("open", "recovery");

  @TempDir Path directory;

  @Test
  void onH2() throws IOException {
    round("H2", LONG_LIFE, () -> {});
  }

  @Test
  void onPostgres() throws IOException {
    Postgres server = Postgres.shared();
    String url = Story.onPostgres(new Operator(directory), "home");
    // The leader is known to be dead, so its successor need not sit out the lease.
    round(
        "PostgreSQL",
        Duration.ZERO,
        () -> server.administer(url, "update leader_lease set expires_millis = 0"));
  }

  private void round(String database, Duration longLife, Runnable afterKill) throws IOException {
    Operator operator = new Operator(directory);
    operator.ok(
        "init --home home --sandbox --now 2000-01-03T09:00:00-05:00 --definitions",
        operator.file("indices.yaml", CrashWorker.DEFINITIONS));
    Home home = new Home(operator.path("home"));
    Random random = new Random(SEED);
    Subscriber subscriber = new Subscriber(home.published());
    Map<Long, String> acknowledged = new TreeMap<>();
    Map<String, Long> durations = new HashMap<>();
    Map<String, Integer> hit = new TreeMap<>();
    long began = System.nanoTime();
    for (int kill = 1; kill <= KILLS; kill++) {
      Duration life = kill % STRETCH == 0 ? longLife : Duration.ZERO;
      boolean starting = kill > WORK.size() && life.isZero() && random.nextInt(6) == 0;
      String target =
          starting ? STARTING.get(random.nextInt(STARTING.size())) : WORK.get(kill % WORK.size());
      Victim victim =
          new Victim(
              home.directory(), life.isZero() ? Duration.ZERO : Duration.ofMillis(500), durations);
      victim.kill(life, target, starting ? 1 : 1 + random.nextInt(2), random.nextDouble());
      afterKill.run();
      hit.merge(victim.phase, 1, Integer::sum);
      victim.acknowledged.forEach(
          (number, hash) ->
              assertThat(acknowledged.merge(number, hash, (old, same) -> old)).isEqualTo(hash));
      try (Workplace workplace = Workplace.open(home, Map.of(), false)) {
        View view = Workplaces.get(workplace, Ledger.class).view();
        Map<Long, String> stored =
            Workplaces.get(workplace, Store.class).commits(1, view.commit()).stream()
                .collect(Collectors.toMap(Commit::number, Commit::hash));
        acknowledged.forEach(
            (number, hash) ->
                assertThat(stored.get(number))
                    .as("acknowledged commit %d", number)
                    .isEqualTo(hash));
        subscriber.collect(view);
        if (KILLS < STRETCH || kill % STRETCH == 0) {
          assertThat(
                  Workplaces.get(workplace, Verification.class)
                      .verify(Request.by(Actor.SANDBOX), List.of())
                      .finding())
              .isNull();
          System.out.println(
              database + ": sound after " + kill + " kills, at commit " + view.commit());
        }
      }
    }

    operator.ok("run --home home");
    String verified = operator.ok("verify --home home").out();
    try (Workplace workplace = Workplace.open(home, Map.of(), false)) {
      View view = Workplaces.get(workplace, Ledger.class).view();
      subscriber.collect(view);
      assertThat(subscriber.received)
          .containsExactlyElementsOf(
              Workplaces.get(workplace, Outbox.class)
                  .messages(Request.by(Actor.AGENT), null)
                  .stream()
                  .filter(message -> message.kind() != Message.Kind.ALERT)
                  .map(Outbox.Posted::id)
                  .toList());
      long restated =
          Cases.of(view).stream().filter(each -> each.state() == ErrorCase.State.RESTATED).count();
      assertThat(restated).isPositive();
      assertThat(subscriber.levels).isPositive();
      System.out.println(
          database
              + ": "
              + KILLS
              + " kills "
              + hit
              + " in "
              + Duration.ofNanos(System.nanoTime() - began).toSeconds()
              + " s, seed "
              + SEED
              + "; "
              + acknowledged.size()
              + " acknowledged commits, "
              + restated
              + " restatements, "
              + subscriber.received.size()
              + " messages with "
              + subscriber.levels
              + " levels received\n"
              + verified);
    }
  }
}
