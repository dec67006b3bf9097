package dev.reckoner.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks for the cause of each breaking day, oldest first, and groups the days into breaks. */
final class Search {
  /** A search that finds nothing has tried hundreds of changes, so only so many are made. */
  private static final int MOST_FAILURES = 60;

  private static final int MOST_FAILURES_OF_AN_INDEX = 12;

  private record Key(String index, Cause cause, String subject) {}

  /** A break in the making. */
  private static final class Group {
    final NavigableSet<LocalDate> days = new TreeSet<>();
    final Set<String> details = new LinkedHashSet<>();
    final Set<String> mends = new LinkedHashSet<>();
  }

  private final Baseline baseline;
  private final Trials trials;
  private final Map<String, NavigableSet<LocalDate>> unexplained = new TreeMap<>();
  private final Map<Key, Group> explained = new LinkedHashMap<>();

  /** By index, for each day that was searched in vain, what came closest. */
  private final Map<String, NavigableMap<LocalDate, String>> failures = new HashMap<>();

  private final Map<String, LocalDate> givenUpFrom = new HashMap<>();
  private int failed;

  Search(Baseline baseline) {
    this.baseline = baseline;
    this.trials = new Trials(baseline);
    baseline.steps.forEach((id, steps) -> unexplained.put(id, steps.breakingDays()));
  }

  List<Break> breaks() {
    NavigableSet<LocalDate> days = new TreeSet<>();
    unexplained.values().forEach(days::addAll);
    for (LocalDate day : days) {
      unexplained.forEach(
          (id, open) -> {
            if (open.contains(day) && beginsARun(id, day, open)) {
              follow(id, day);
            }
          });
    }
    List<Break> breaks = new ArrayList<>();
    explained.forEach(
        (key, group) ->
            breaks.add(
                new Break(
                    key.index(),
                    List.copyOf(group.days),
                    baseline.stepsOf(key.index()).largestBp(group.days),
                    key.cause(),
                    key.subject(),
                    String.join(" ", group.details),
                    String.join("\n", group.mends))));
    unexplained.forEach(
        (id, open) -> {
          if (!open.isEmpty()) {
            breaks.add(
                new Break(
                    id,
                    List.copyOf(open),
                    baseline.stepsOf(id).largestBp(open),
                    Cause.UNEXPLAINED,
                    "",
                    whatWasTried(id, open),
                    ""));
          }
        });
    breaks.sort(Comparator.comparing(Break::index).thenComparing(Break::firstDate));
    return breaks;
  }

  /** Its second day may have a cause of its own. Later ones would only repeat the search. */
  private boolean beginsARun(String id, LocalDate day, Set<LocalDate> open) {
    Steps steps = baseline.stepsOf(id);
    int i = steps.find(day);
    return i < 2
        || steps.isOneSided(i)
        || !open.contains(steps.date(i - 1))
        || !open.contains(steps.date(i - 2));
  }

  private void follow(String id, LocalDate day) {
    NavigableMap<LocalDate, String> inVain = failures.computeIfAbsent(id, key -> new TreeMap<>());
    if (failed >= MOST_FAILURES || inVain.size() >= MOST_FAILURES_OF_AN_INDEX) {
      givenUpFrom.putIfAbsent(id, day);
      return;
    }
    Lead lead = new Lead(trials, id, day, unexplained);
    boolean oneSided = lead.steps().isOneSided(lead.steps().find(day));
    List<Consumer<Lead>> causes =
        oneSided
            ? List.of(OtherCalendar::tryOn)
            : List.of(
                OtherInput::tryOn,
                OtherContract::tryOn,
                OtherSchedule::tryOn,
                OtherSizing::tryOn,
                OtherEvents::tryOn,
                OtherWeights::tryOn,
                OtherRounding::tryOn);
    causes.forEach(cause -> cause.accept(lead));
    List<Attempt> proofs = lead.proofs();
    if (!proofs.isEmpty()) {
      accept(proofs);
      return;
    }
    failed++;
    inVain.put(
        day,
        (oneSided
                ? (lead.index.calendar().isOpen(day) ? "Only we have " : "Only they have ")
                    + day
                    + ", and another calendar does not explain it."
                : "No other input, contract, schedule, sizing, disruption, weights or rounding"
                    + " explains "
                    + day
                    + ".")
            + lead.attempts.stream()
                .max(Comparator.comparingInt(Attempt::merit))
                .map(
                    closest ->
                        " The closest guess: "
                            + closest.change.detail()
                            + " "
                            + closest.shortfall())
                .orElse(""));
  }

  /** Where more than one series would do, all are named. */
  private void accept(List<Attempt> proofs) {
    Attempt best = proofs.get(0);
    Cause cause = best.change.cause();
    Map<String, Change> alike = new TreeMap<>();
    for (Attempt proof :
        cause == Cause.INPUT || cause == Cause.DISRUPTION ? proofs : List.of(best)) {
      if (proof.change.cause() == cause && proof.explained.equals(best.explained)) {
        alike.putIfAbsent(proof.change.subject(), proof.change);
      }
    }
    String detail =
        alike.values().stream().map(Change::detail).distinct().collect(Collectors.joining(" Or: "));
    best.explained.forEach(
        (id, days) -> {
          Group group =
              explained.computeIfAbsent(
                  new Key(id, cause, String.join(", ", alike.keySet())), key -> new Group());
          group.days.addAll(days);
          group.details.add(detail);
          group.mends.add(best.change.mend());
          requireNonNull(unexplained.get(id)).removeAll(days);
        });
  }

  private String whatWasTried(String id, Set<LocalDate> open) {
    Stream<String> first =
        failures.getOrDefault(id, Collections.emptyNavigableMap()).entrySet().stream()
            .filter(each -> open.contains(each.getKey()))
            .limit(1)
            .map(Map.Entry::getValue);
    Stream<String> limit =
        Stream.ofNullable(givenUpFrom.get(id))
            .map(
                day ->
                    "No cause was looked for from "
                        + day
                        + " on, after so many searches in vain; reconcile fewer indices or days.");
    String tried = Stream.concat(first, limit).collect(Collectors.joining(" "));
    return tried.isEmpty()
        ? "These days still break under the causes that explain the days before them."
        : tried;
  }
}
