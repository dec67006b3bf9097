package dev.reckoner.application.oversight;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.catalogue.TermsInWords;
import dev.reckoner.application.knowledge.Basis;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calculation.Track;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.correction.LevelChange;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.index.Weights;
import dev.reckoner.domain.market.Determination;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.methodology.Close;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recalculates with and without an act. It writes nothing. */
final class Previews {
  private static final int WEIGHT_DECIMALS = 12;

  private final Situation situation;
  private final Rulebooks rulebooks;
  private final Plan plan;
  private final Rulebook after;
  private final List<Fact> facts;
  private final Set<String> reached;
  private final Set<String> warnings = new LinkedHashSet<>();

  Previews(Situation situation, Rulebooks rulebooks, Plan plan, Rulebook after) {
    this.situation = situation;
    this.rulebooks = rulebooks;
    this.plan = plan;
    this.after = after;
    facts = List.copyOf(plan.facts().keySet());
    Set<String> direct = new TreeSet<>(plan.indices());
    for (Fact fact : facts) {
      if (fact instanceof Determination determination) {
        direct.addAll(determination.indices());
      }
    }
    reached = facts.isEmpty() ? direct : after.graph().withDependants(direct);
  }

  /**
   * Refuses an act that would change an official level.
   *
   * @param proposedOn a back-test covers the year before it, so that later ones can be compared
   *     with the first
   */
  Preview of(LocalDate proposedOn) {
    List<String> installed = reached.stream().filter(situation.rules::defines).toList();
    List<LevelChange> levels =
        facts.isEmpty() ? List.of() : compare(installed, facts, firstDay(), "");
    requireHistoryUntouched(levels);
    LocalDate from = backTestFrom(proposedOn.minusYears(1));
    List<LevelChange> backTest = levels.isEmpty() ? backTest(from) : List.of();
    String lines = Impact.pack(levels.stream());
    String backTested = Impact.pack(backTest.stream());
    List<String> terms = terms();
    List<Preview.WeightChange> weights = weights();
    String digest =
        Chain.sha256((plan.summary() + terms + weights + lines + backTested).getBytes(UTF_8));
    return new Preview(
        (situation.view.commit() + 1) + "-" + digest.substring(0, 8),
        List.copyOf(reached),
        terms,
        weights,
        lines,
        backTest.isEmpty() ? null : from,
        backTested,
        List.copyOf(warnings));
  }

  /** Whether any level that can be calculated now would differ. */
  boolean changesLevels() {
    return !compare(reached, facts, firstDay(), "").isEmpty();
  }

  /** A holiday can move any scheduled date of its month, and the last one of the month before. */
  private LocalDate firstDay() {
    return facts.stream()
        .filter(fact -> plan.effective() == null || fact.bearsFrom().equals(plan.effective()))
        .map(
            fact ->
                fact instanceof CalendarException
                    ? fact.bearsFrom().withDayOfMonth(1).minusDays(7)
                    : fact.bearsFrom())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /**
   * A component may have gone on while its holder waited for a determination. Its levels then go
   * through a case.
   */
  private void requireHistoryUntouched(List<LevelChange> levels) {
    for (LevelChange change : levels) {
      if (!change.date().isAfter(situation.lastOfficial(change.index()))) {
        if (!(facts.get(0) instanceof Determination) || plan.indices().contains(change.index())) {
          throw Refusal.of(
              "this would change the official level of "
                  + change.index()
                  + " on "
                  + change.date()
                  + "; date it later, or if that level is wrong, use 'cases report'");
        }
        warnings.add(
            "it changes official levels of " + change.index() + ", which opens an error case");
      }
    }
  }

  /** After any rule on the same subject, which would otherwise overrule the act halfway. */
  private LocalDate backTestFrom(LocalDate yearBefore) {
    Set<String> subjects = facts.stream().map(Fact::subject).collect(Collectors.toSet());
    Stream<LocalDate> rules =
        situation.rules.rules().stream()
            .filter(rule -> subjects.contains(rule.subject()))
            .map(
                rule ->
                    rule instanceof Definition first && first.startDate().isAfter(rule.bearsFrom())
                        ? first.startDate()
                        : rule.bearsFrom())
            .filter(day -> day.isBefore(situation.today))
            .map(day -> day.plusDays(1));
    return Stream.concat(Stream.of(yearBefore), rules).max(Comparator.naturalOrder()).orElseThrow();
  }

  private List<LevelChange> backTest(LocalDate from) {
    List<Fact> earlier = facts.stream().map(fact -> backdated(fact, from)).toList();
    if (earlier.equals(facts) && reached.stream().allMatch(situation.rules::defines)) {
      return List.of();
    }
    try {
      List<LevelChange> changes = compare(reached, earlier, from, "in the back-test, ");
      if (changes.isEmpty()) {
        warnings.add(
            "a back-test from "
                + from
                + " shows no difference: it may span no day on which the act would bear");
      }
      return changes;
    } catch (Refusal refusal) {
      warnings.add("it cannot be back-tested from " + from + ": " + refusal.getMessage());
      return List.of();
    }
  }

  private Fact backdated(Fact fact, LocalDate from) {
    if (!fact.bearsFrom().equals(plan.effective())) {
      return fact;
    }
    if (fact instanceof Definition version) {
      return version.from(from);
    }
    if (fact instanceof CoreSet core) {
      return new CoreSet(core.universe(), from, core.commodities());
    }
    if (fact instanceof Intervention.Substitution swap) {
      return new Intervention.Substitution(swap.index(), from, swap.outgoing(), swap.incoming());
    }
    return fact instanceof Intervention.WeightAdjustment adjustment
        ? new Intervention.WeightAdjustment(adjustment.index(), from, adjustment.weights())
        : fact;
  }

  private record Run(Map<LocalDate, BigDecimal> levels, List<Obstacle> obstacles) {}

  private List<LevelChange> compare(
      Collection<String> ids, List<Fact> supposed, LocalDate from, String setting) {
    if (ids.isEmpty() || from.isAfter(situation.today)) {
      return List.of();
    }
    Basis basis = Basis.of(situation.view, rulebooks, from);
    Map<String, Run> without =
        basis.replay(
            ids.stream().filter(situation.rules::defines).toList(),
            id -> from,
            situation.today,
            (unused, track) -> run(track, from));
    Map<String, List<LevelChange>> changes = new TreeMap<>();
    Map<String, List<String>> stops = new ConcurrentHashMap<>();
    changes.putAll(
        basis
            .supposing(supposed)
            .replay(
                ids,
                id -> from,
                situation.today,
                (unused, track) -> {
                  if (!ids.contains(track.id())) {
                    return List.<LevelChange>of();
                  }
                  Run old = without.getOrDefault(track.id(), new Run(Map.of(), List.of()));
                  Run run = run(track, from);
                  stops.put(
                      track.id(),
                      run.obstacles().stream()
                          .filter(
                              each ->
                                  each.kind() != Obstacle.Kind.SUSPENDED
                                      && !old.obstacles().contains(each)
                                      && !(each.kind() == Obstacle.Kind.LATE
                                          && each.date().equals(situation.today)))
                          .map(each -> setting + each.message())
                          .toList());
                  return differences(track.id(), old.levels(), run.levels());
                }));
    new TreeMap<>(stops).values().forEach(warnings::addAll);
    return changes.values().stream().flatMap(List::stream).toList();
  }

  private static Run run(Track track, LocalDate from) {
    return new Run(
        track.closes().stream()
            .filter(close -> !close.date().isBefore(from))
            .collect(Collectors.toMap(Close::date, Close::level)),
        track.obstacles());
  }

  private static List<LevelChange> differences(
      String index, Map<LocalDate, BigDecimal> old, Map<LocalDate, BigDecimal> now) {
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .sorted()
        .map(date -> new LevelChange(index, date, old.get(date), now.get(date)))
        .filter(change -> change.points().map(points -> points.signum() != 0).orElse(true))
        .toList();
  }

  private LocalDate day() {
    return Objects.requireNonNullElse(plan.effective(), situation.today);
  }

  private List<String> terms() {
    List<String> terms = new ArrayList<>();
    for (Fact fact : facts) {
      if (fact instanceof Definition version) {
        Map<String, String> old =
            situation.rules.defines(version.id())
                ? words(situation.rules.index(version.id()).definitionOn(day()))
                : Map.of();
        Map<String, String> now = words(version);
        Stream.concat(now.keySet().stream(), old.keySet().stream())
            .distinct()
            .filter(key -> !Objects.equals(old.get(key), now.get(key)))
            .forEach(
                key ->
                    terms.add(
                        version.id()
                            + " "
                            + key
                            + ": "
                            + (old.isEmpty() ? "" : old.getOrDefault(key, "none") + " -> ")
                            + now.getOrDefault(key, "none")));
        if (old.isEmpty()
            && version.liveDate() == null
            && version.startDate().isBefore(situation.today)) {
          warnings.add(
              version.id() + " has no live-date, so its history will not be labelled back-tested");
        }
      } else if (fact instanceof CoreSet core) {
        terms.add("core set of " + core.universe() + ": " + String.join(", ", core.commodities()));
      } else if (fact instanceof Determination determination) {
        terms.add("it binds " + String.join(", ", determination.indices()));
      } else if (!(fact instanceof Intervention)) {
        terms.add(fact.describe());
      }
    }
    return terms;
  }

  private static Map<String, String> words(Definition version) {
    Map<String, String> words = new LinkedHashMap<>(Map.of("title", version.title()));
    words.putAll(TermsInWords.of(version));
    return words;
  }

  private List<Preview.WeightChange> weights() {
    List<Preview.WeightChange> changes = new ArrayList<>();
    for (String id : plan.indices()) {
      Map<String, BigDecimal> old = weights(situation.rules, id);
      Map<String, BigDecimal> now = weights(after, id);
      Stream.concat(old.keySet().stream(), now.keySet().stream())
          .distinct()
          .sorted()
          .map(
              component ->
                  new Preview.WeightChange(
                      id,
                      component,
                      old.getOrDefault(component, BigDecimal.ZERO),
                      now.getOrDefault(component, BigDecimal.ZERO)))
          .filter(change -> change.before().compareTo(change.after()) != 0)
          .forEach(changes::add);
    }
    return changes;
  }

  private Map<String, BigDecimal> weights(Rulebook rules, String id) {
    Map<String, BigDecimal> byComponent = new HashMap<>();
    if (rules.defines(id) && rules.index(id).definitionOn(day()).terms() instanceof Terms.Basket) {
      Weights weights = rules.index(id).weightsOn(day());
      for (int i = 0; i < weights.components().size(); i++) {
        BigDecimal rounded =
            weights.weights().get(i).exact().setScale(WEIGHT_DECIMALS, RoundingMode.HALF_UP);
        // Spelled as it is stored, so that it equals itself when it is read back.
        byComponent.put(
            weights.components().get(i),
            new BigDecimal(rounded.stripTrailingZeros().toPlainString()));
      }
    }
    return byComponent;
  }
}
