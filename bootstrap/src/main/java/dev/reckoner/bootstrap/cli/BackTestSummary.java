package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.cycle.BackTest;
import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Obstacle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;

/** What a back-test carried, deferred or could not do, summed up for standard error. */
final class BackTestSummary {
  private final boolean endAskedFor;
  private final AtomicInteger done = new AtomicInteger();
  private final List<String> warnings = new ArrayList<>();
  private final Map<Flag, Integer> flagged = new EnumMap<>(Flag.class);
  private final Set<String> flaggedIndices = new TreeSet<>();
  private final Set<String> disrupted = new TreeSet<>();
  private final List<IndexState> blocked = new ArrayList<>();
  private boolean withoutData;

  BackTestSummary(boolean endAskedFor) {
    this.endAskedFor = endAskedFor;
  }

  int done() {
    return done.get();
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void add(BackTest.Result result) {
    done.incrementAndGet();
    warnings.addAll(result.undetermined());
    result.flagged().forEach((flag, count) -> flagged.merge(flag, count, Integer::sum));
    if (!result.flagged().isEmpty()) {
      flaggedIndices.add(result.index());
    }
    disrupted.addAll(result.disrupted());
    // With no --to, the end of an index's data is simply the end of its back-test.
    if (result.obstacles().stream()
        .anyMatch(
            obstacle ->
                endAskedFor || result.levels() == 0 || obstacle.kind() != Obstacle.Kind.LATE)) {
      blocked.add(
          new IndexState(
              result.index(), result.obstacles().get(0).date(), result.obstacles(), List.of()));
    } else if (result.levels() == 0) {
      warnings.add(
          result.index()
              + " has no level: it starts after the "
              + (endAskedFor ? "date of --to" : "data ends"));
      withoutData |= !endAskedFor;
    }
  }

  /** Gives the exit status. */
  int report(Terminal terminal) {
    warnings.forEach(terminal::warn);
    if (!flagged.isEmpty()) {
      terminal.warn(
          Standing.flags(flagged)
              + "; in "
              + Standing.some(flaggedIndices)
              + (disrupted.isEmpty() ? "" : "; disrupted or carried: " + Standing.some(disrupted)));
    }
    int status = Standing.report(terminal, blocked);
    return status == Exit.DONE && withoutData ? Exit.WAITING : status;
  }
}
