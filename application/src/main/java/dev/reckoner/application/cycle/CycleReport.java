package dev.reckoner.application.cycle;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a cycle did, or would do.
 *
 * @param flagged how many of its levels carry each flag
 * @param undetermined a warning for each determination that filled-in history went without, and for
 *     each doubt at a handover
 * @param cases those that it opened or took further
 * @param moved the scheduled dates that a change of rules moved
 */
public record CycleReport(
    int calculated,
    int revised,
    int restated,
    int withdrawn,
    int madeOfficial,
    Map<Flag, Integer> flagged,
    List<String> undetermined,
    List<ErrorCase> cases,
    List<IndexState> indices,
    List<String> moved) {
  static CycleReport of(
      Collection<Outcome> outcomes,
      List<ErrorCase> cases,
      List<String> moved,
      UnaryOperator<Obstacle> diagnosis) {
    Map<Flag, Integer> flagged = new EnumMap<>(Flag.class);
    List<String> undetermined = new ArrayList<>();
    int calculated = 0;
    int restated = 0;
    for (Outcome outcome : outcomes) {
      for (Level level : outcome.calculated) {
        restated += level.status() == Status.RESTATED ? 1 : 0;
        if (level.flags() != 0) {
          Arrays.stream(Flag.values())
              .filter(flag -> flag.in(level.flags()))
              .forEach(flag -> flagged.merge(flag, 1, Integer::sum));
        }
      }
      calculated += outcome.calculated.size();
      Undetermined spells = new Undetermined(outcome.index.id());
      outcome.remarks.forEach(noted -> spells.note(noted.date(), noted.remark()));
      undetermined.addAll(spells.warnings());
      undetermined.addAll(outcome.handoverDoubts);
    }
    int revised = outcomes.stream().mapToInt(outcome -> outcome.revised).sum();
    return new CycleReport(
        calculated - revised - restated,
        revised,
        restated,
        outcomes.stream().mapToInt(outcome -> outcome.withdrawn.size()).sum(),
        outcomes.stream().mapToInt(outcome -> outcome.madeOfficial.size()).sum(),
        flagged,
        undetermined,
        cases,
        outcomes.stream()
            .map(
                outcome ->
                    new IndexState(
                        outcome.index.id(),
                        outcome.waitsOn,
                        outcome.obstacles.stream().map(diagnosis).toList(),
                        outcome.needs))
            .sorted(Comparator.comparing(IndexState::index))
            .toList(),
        moved);
  }

  /** This commit's work and a later one's together. */
  CycleReport then(CycleReport later) {
    Map<Flag, Integer> flags = new EnumMap<>(Flag.class);
    Stream.of(flagged, later.flagged)
        .forEach(counts -> counts.forEach((flag, count) -> flags.merge(flag, count, Integer::sum)));
    Map<String, ErrorCase> allCases = new LinkedHashMap<>();
    Stream.concat(cases.stream(), later.cases.stream())
        .forEach(each -> allCases.put(each.id(), each));
    Map<String, IndexState> states = new TreeMap<>();
    Stream.concat(indices.stream(), later.indices.stream())
        .forEach(each -> states.put(each.index(), each));
    return new CycleReport(
        calculated + later.calculated,
        revised + later.revised,
        restated + later.restated,
        withdrawn + later.withdrawn,
        madeOfficial + later.madeOfficial,
        flags,
        Stream.concat(undetermined.stream(), later.undetermined.stream()).toList(),
        List.copyOf(allCases.values()),
        List.copyOf(states.values()),
        Stream.concat(moved.stream(), later.moved.stream()).toList());
  }

  /** One line, as the audit trail has it. */
  public String summary() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    counts.put("calculated", calculated);
    counts.put("revised", revised);
    counts.put("restated", restated);
    counts.put("withdrawn", withdrawn);
    counts.put("made official", madeOfficial);
    counts.values().removeIf(count -> count == 0);
    String levels =
        counts.isEmpty()
            ? "no level changed"
            : "levels: "
                + counts.entrySet().stream()
                    .map(each -> each.getValue() + " " + each.getKey())
                    .collect(Collectors.joining(", "));
    return levels
        + (moved.isEmpty() ? "" : "; scheduled dates changed")
        + cases.stream()
            .map(each -> "; case " + each.id() + " " + Words.of(each.state()))
            .collect(Collectors.joining());
  }
}
