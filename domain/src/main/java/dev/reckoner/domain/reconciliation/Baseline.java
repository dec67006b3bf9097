package dev.reckoner.domain.reconciliation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.calculation.Recalculation;
import dev.reckoner.domain.calculation.ReplayLength;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.calculation.Track;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.IndexGraph;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;

/** The comparison under our own rules and data, against which each change is tried. */
final class Baseline {
  /** Calendar days. A cause may lie this long before the first day that is compared. */
  private static final int HINDSIGHT = 70;

  final Snapshot snapshot;
  final Span span;
  final Replay replay;

  /** Those that could be compared, and no others. */
  final Map<String, Steps> steps = new ConcurrentSkipListMap<>();

  final Map<String, String> whyNot = new ConcurrentHashMap<>();
  final Map<String, TheirLevels> theirs = new HashMap<>();

  /** The levels of components that only we have. */
  private final Map<String, NavigableMap<LocalDate, BigDecimal>> onlyOurs =
      new ConcurrentHashMap<>();

  Baseline(
      Snapshot snapshot,
      Map<String, NavigableMap<LocalDate, BigDecimal>> levels,
      double tolerance,
      Span asked) {
    this.snapshot = snapshot;
    levels.forEach((id, written) -> pair(index(id), written, asked));
    replay = new Replay(theirs, tolerance);
    span =
        theirs.isEmpty()
            ? asked
            : asked.within(
                new Span(
                    Collections.min(theirs.values().stream().map(each -> each.first).toList()),
                    Collections.max(
                        theirs.values().stream().map(each -> each.written.lastKey()).toList())));
    if (!theirs.isEmpty()) {
      graph().families(new TreeSet<>(theirs.keySet())).parallelStream().forEach(this::compare);
    }
  }

  Index index(String id) {
    return snapshot.rules(id).index(id);
  }

  /** There must be an index that both sides have. */
  IndexGraph graph() {
    return snapshot.rules(Collections.min(theirs.keySet())).graph();
  }

  Steps stepsOf(String id) {
    return requireNonNull(steps.get(id));
  }

  NavigableMap<LocalDate, BigDecimal> ownLevels(String component) {
    return onlyOurs.getOrDefault(component, Collections.emptyNavigableMap());
  }

  private void pair(Index index, NavigableMap<LocalDate, BigDecimal> written, Span asked) {
    String id = index.id();
    Predicate<LocalDate> common =
        date ->
            !date.isBefore(index.startDate())
                && Calendar.covers(date)
                && index.calendar().isOpen(date)
                && !index.hasCeasedBy(date);
    Optional<LocalDate> unusable =
        written.entrySet().stream()
            .filter(each -> each.getValue().signum() <= 0)
            .map(Map.Entry::getKey)
            .filter(common)
            .findFirst();
    if (unusable.isPresent()) {
      whyNot.put(
          id,
          "their level of "
              + id
              + " on "
              + unusable.get()
              + " is not above zero; bring the series of its levels, without that day if it has"
              + " none");
    } else if (written.keySet().stream().filter(asked::has).noneMatch(common)) {
      whyNot.put(
          id,
          id
              + " has no day in common with their levels"
              + (written.isEmpty()
                  ? ""
                  : ", which run from " + written.firstKey() + " to " + written.lastKey())
              + "; bring levels of its business days from "
              + Span.later(index.startDate(), asked.from())
              + (asked.to().equals(LocalDate.MAX) ? " on" : " to " + asked.to()));
    } else {
      theirs.put(
          id,
          new TheirLevels(
              written, written.keySet().stream().filter(common).findFirst().orElseThrow()));
    }
  }

  private void compare(List<String> family) {
    Map<String, Track> own = followOurHistory(family);
    family.stream()
        .filter(id -> !theirs.containsKey(id))
        .forEach(id -> onlyOurs.put(id, new TreeMap<>()));
    replay
        .run(
            snapshot,
            family,
            span,
            (id, start) -> snapshot.inherited(id),
            close -> {
              NavigableMap<LocalDate, BigDecimal> levels = onlyOurs.get(close.id());
              if (levels != null) {
                levels.put(close.date(), close.level());
              }
            })
        .forEach(
            (id, found) -> {
              if (found.size() == 0) {
                whyNot.put(id, tooLittle(index(id), requireNonNull(own.get(id))));
              } else if (found.areUnrelated()) {
                whyNot.put(
                    id,
                    "their levels do not move with "
                        + id
                        + " on most days, so they seem to be another index's; check the pair, and"
                        + " bring the series of "
                        + id
                        + " itself");
              } else {
                steps.put(id, found);
              }
            });
  }

  /** Our own levels give each series' base, and the state in which its first step begins. */
  private Map<String, Track> followOurHistory(List<String> family) {
    LocalDate last =
        Collections.max(
            family.stream()
                .map(theirs::get)
                .filter(Objects::nonNull)
                .map(each -> each.first)
                .toList());
    Map<String, LocalDate> starts =
        Replay.starts(snapshot, family, id -> span.from().minusDays(HINDSIGHT));
    Map<String, NavigableMap<LocalDate, BigDecimal>> own = new HashMap<>();
    Map<String, Track> tracks =
        new Recalculation(snapshot, Recalculation.Checkpoints.NONE, last)
            .stream(
                family,
                index -> {
                  TheirLevels levels = theirs.get(index.id());
                  if (levels == null) {
                    return close -> {};
                  }
                  NavigableMap<LocalDate, BigDecimal> ours =
                      own.computeIfAbsent(index.id(), id -> new TreeMap<>());
                  Span wanted =
                      new Span(
                          Span.earlier(requireNonNull(starts.get(index.id())), levels.first),
                          levels.first);
                  return close -> {
                    if (wanted.has(close.date())) {
                      ours.put(close.date(), close.level());
                    }
                  };
                });
    own.forEach((id, levels) -> requireNonNull(theirs.get(id)).follow(levels));
    return tracks;
  }

  private String tooLittle(Index index, Track own) {
    LocalDate last =
        index
            .calendar()
            .previousOrSame(
                Span.earlier(span.to(), requireNonNull(theirs.get(index.id())).written.lastKey()));
    LocalDate needed =
        ReplayLength.latestStart(index, index.calendar().previous(last)).orElse(index.startDate());
    List<String> lacking =
        graph().componentsOf(index.id()).stream()
            .filter(id -> !theirs.containsKey(id) && !ownLevels(id).containsKey(last))
            .toList();
    return index.id()
        + ComparedIndex.TOO_LITTLE_DATA
        + own.obstacles().stream()
            .findFirst()
            .map(first -> " (" + first.subject() + " has no value for " + first.date() + ")")
            .orElse("")
        + (last.isAfter(needed)
            ? "; bring their levels and the values of its inputs from " + needed + " to " + last
            : "; bring their levels of the days after " + last)
        + (lacking.isEmpty() ? "" : ", and their levels of " + Words.some(lacking));
  }
}
