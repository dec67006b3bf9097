package dev.reckoner.bootstrap.runtime;

import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.intake.Fetch;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.Source;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Leadership;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.oversight.Agenda;
import dev.reckoner.application.oversight.YearlyReview;
import dev.reckoner.application.upgrade.Advisories;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.application.watch.Concern;
import dev.reckoner.application.watch.Concerns;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Actor;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fetches, calculates, alerts and delivers, for as long as it leads. Each source and each channel
 * has a thread of its own.
 */
public final class Agent implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Agent.class);
  private static final Duration GLANCE = Duration.ofMillis(500);
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final Duration WHEN_WOKEN = Duration.ofHours(1);
  private static final Duration STORE_SILENCE = Duration.ofSeconds(10);

  /** How long a stop waits for a server that does not answer. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  /** All that can make work due. */
  private record Sight(long head, Instant minute, boolean leads) {}

  private final Workplace workplace;
  private final Workplace fenced;
  private final Ledger ledger;
  private final Leadership leadership;
  private final Timetable timetable;
  private final Loop lookout;
  private final Loop cycle;
  private final Map<String, Loop> sources = new LinkedHashMap<>();
  private final List<Loop> channels = new ArrayList<>();
  private final List<Loop> all = new ArrayList<>();
  private Sight seen;
  private volatile long seenAt = System.nanoTime();
  private volatile boolean stopping;

  /** Nothing runs until it is started. */
  public Agent(Workplace workplace) {
    this.workplace = workplace;
    ledger = workplace.get(Ledger.class);
    leadership = workplace.leadership();
    seen = new Sight(0, Instant.EPOCH, leadership.leads());
    fenced = workplace.fenced();
    timetable = new Timetable(fenced);

    for (Channel channel : workplace.channels()) {
      channels.add(
          new Loop(
              "deliver-" + channel.name(), WHEN_WOKEN, GLANCE, MINUTE, () -> deliver(channel)));
    }
    cycle = new Loop("cycle", WHEN_WOKEN, GLANCE, MINUTE, this::work);
    for (Source source : workplace.sources()) {
      sources.put(
          source.name(),
          new Loop(
              "fetch-" + source.name(),
              source.every(),
              source.every(),
              source.every(),
              () -> fetch(source)));
    }
    lookout = new Loop("lookout", GLANCE, GLANCE, GLANCE, this::look);
    all.addAll(channels);
    all.add(cycle);
    all.addAll(sources.values());
    all.add(lookout);
    Meters.register(workplace, timetable, cycle, sources, this::isReady);
  }

  public void start() {
    all.forEach(Loop::start);
  }

  /** Has whatever a write has made due done at once. It returns without waiting. */
  public void wake() {
    lookout.wake();
  }

  /** Whether all its threads run. If not, only a restart helps. */
  public boolean isLive() {
    return all.stream().allMatch(Loop::isAlive);
  }

  /** Whether the store answers. It never waits for it. */
  public boolean isReady() {
    return !stopping
        && !lookout.isFailing()
        && System.nanoTime() - seenAt < STORE_SILENCE.toNanos();
  }

  public boolean leads() {
    return leadership.leads();
  }

  /**
   * In the reverse of the order of starting. A write that has begun is finished, however long it
   * takes.
   */
  @Override
  public void close() {
    stopping = true;
    List<Loop> reversed = new ArrayList<>(all);
    Collections.reverse(reversed);
    reversed.forEach(Loop::stop);
    ledger.awaitWrites();
    long deadline = System.nanoTime() + GRACE.toNanos();
    reversed.forEach(loop -> loop.awaitEnd(deadline));
    ledger.awaitWrites();
  }

  /** One query, which is all that an idle agent asks of the store between the minutes. */
  private void look() {
    Sight before = seen;
    // So that all are woken once the store answers again.
    seen = new Sight(0, Instant.EPOCH, before.leads());
    seen =
        new Sight(
            ledger.view().commit(),
            ledger.now().truncatedTo(ChronoUnit.MINUTES),
            leadership.leads());
    seenAt = System.nanoTime();
    if (!seen.equals(before)) {
      cycle.wake();
    }
    if (seen.head() != before.head() || seen.leads() != before.leads()) {
      channels.forEach(Loop::wake);
    }
    if (seen.leads() && !before.leads()) {
      sources.values().forEach(Loop::wake);
    }
  }

  private void work() {
    if (!leadership.leads()) {
      timetable.forget();
      return;
    }
    try {
      if (timetable.runIfDue()) {
        wake();
      }
    } catch (RuntimeException e) {
      // A cycle that cannot run must not also silence the alerts.
      raise(
          Stream.concat(
                  new Concerns(workplace.warnings(), ledger.now()).ofCycle(e).stream(),
                  concerns().stream())
              .toList());
      throw e;
    }
    raise(concerns());
  }

  private void raise(List<Concern> concerns) {
    for (Message alert : fenced.get(Alerts.class).raise(concerns)) {
      LOG.atWarn()
          .addKeyValue("alert", alert.title())
          .log("{}: {}", alert.title(), alert.text().strip());
      wake();
    }
  }

  private List<Concern> concerns() {
    View view = ledger.view();
    Concerns concerns = new Concerns(workplace.warnings(), ledger.now());
    List<Concern> found =
        new ArrayList<>(
            concerns.ofIndices(
                timetable.indices().orElse(List.of()), workplace.get(Rulebooks.class).of(view)));
    Cases.of(view).forEach(errorCase -> concerns.of(errorCase).ifPresent(found::add));
    workplace
        .channels()
        .forEach(
            channel ->
                concerns
                    .of(workplace.get(Outbox.class).backlog(channel.name()))
                    .ifPresent(found::add));
    found.addAll(workplace.get(Agenda.class).decisionsAwaited());
    found.addAll(workplace.get(YearlyReview.class).reminders());
    found.addAll(workplace.get(Advisories.class).concerns());
    return found;
  }

  private void fetch(Source source) {
    if (leadership.leads()) {
      Fetch.Fetched fetched = fenced.get(Fetch.class).from(Request.by(Actor.AGENT), source);
      wake();
      for (Receipt receipt : fetched.receipts()) {
        if (receipt.hasNews() || receipt.isRefused()) {
          LOG.atInfo().addKeyValue("source", source.name()).log(receipt.summary());
        }
      }
      if (fetched.failure() != null) {
        throw Refusal.of(Refusal.Kind.UNAVAILABLE, fetched.failure());
      }
    }
  }

  private void deliver(Channel channel) {
    if (leadership.leads()) {
      Outbox.Attempt attempt =
          workplace.get(Outbox.class).deliver(channel, leadership, () -> !stopping);
      if (attempt.delivered() > 0) {
        LOG.atInfo()
            .addKeyValue("channel", channel.name())
            .log("messages delivered: {}", attempt.delivered());
      }
      if (attempt.failure() != null && !stopping) {
        throw Refusal.of(Refusal.Kind.UNAVAILABLE, attempt.failure());
      }
    }
  }
}
