package dev.reckoner.application.breaks;

import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.reference.Pairing;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets a survey against the breaks on record: which are new, which have changed, and which are
 * over.
 */
final class Register {
  /** They go on making new days, so one explanation serves for those too. */
  private static final Set<String> LASTING = Set.of("contract", "sizing", "rounding");

  private final Survey survey;
  private final Instant now;
  private final Map<String, Break> before;
  private final Map<String, Break> after;
  private final CaseLinks cases;

  private Register(Survey survey, View view, Instant now) {
    this.survey = survey;
    this.now = now;
    before = view.standing(Break.KIND);
    after = new LinkedHashMap<>(before);
    cases = new CaseLinks(view, survey.rules);
  }

  /** The breaks that are not on record as they now are. The view may be later than the survey's. */
  static List<Break> changes(Survey survey, View view, Instant now) {
    Register register = new Register(survey, view, now);
    register.closeUnwatched();
    survey.all.stream().filter(each -> each.problem() == null).forEach(register::follow);
    register.after.replaceAll(
        (id, each) ->
            each.isOpen() ? register.cases.caseOf(each).map(each::reportedAs).orElse(each) : each);
    return register.after.values().stream()
        .filter(each -> !each.equals(register.before.get(each.id())))
        .toList();
  }

  private void closeUnwatched() {
    for (Break each : before.values()) {
      if (each.isOpen()
          && survey.all.stream().noneMatch(compared -> each.isOf(compared.pairing()))) {
        close(each, "the index is no longer reconciled");
      } else if (each.isOpen() && survey.rules.index(each.index()).isInherited(each.lastDate())) {
        close(each, "the index has inherited these days");
      }
    }
  }

  private void follow(Compared compared) {
    Pairing pairing = compared.pairing();
    List<Break> own = after.values().stream().filter(each -> each.isOf(pairing)).toList();
    List<Break> settled =
        own.stream()
            .filter(
                each ->
                    each.state() == Break.State.EXPLAINED
                        || (each.state() == Break.State.REPORTED && cases.stillAnswers(each)))
            .toList();
    Set<List<Object>> answered =
        settled.stream()
            .flatMap(each -> each.days().stream())
            .map(day -> identity(pairing, day))
            .collect(Collectors.toSet());
    List<ComparedDay> breaking = compared.days().stream().filter(ComparedDay::breaks).toList();
    List<ComparedDay> unanswered =
        breaking.stream().filter(day -> !answered.contains(identity(pairing, day))).toList();
    List<Break> open = new ArrayList<>(own.stream().filter(Break::isOpen).toList());
    // Days that cannot be calculated for now have not been seen to agree.
    LocalDate reached = compared.lastDay().map(ComparedDay::date).orElse(LocalDate.MIN);
    if (open.stream().anyMatch(each -> each.lastDate().isAfter(reached))
        || sizes(unanswered.stream())
            .equals(sizes(open.stream().flatMap(each -> each.days().stream())))) {
      return;
    }
    List<Diagnosis> found =
        unanswered.isEmpty()
            ? List.of()
            : survey.diagnose(pairing, pairing.side() == OtherSide.TICKER ? unanswered : breaking);
    for (Diagnosis whole : found) {
      Diagnosis part = whole.on(whole.days().stream().filter(unanswered::contains).toList());
      if (!part.days().isEmpty() && !extend(settled, whole, part)) {
        Break same = open.stream().filter(part::sharesADayWith).findFirst().orElse(null);
        open.remove(same);
        put(
            same != null
                ? same.as(part)
                : new Break(
                    "B" + (after.size() + 1),
                    pairing.index(),
                    pairing.side(),
                    Break.State.OPEN,
                    part.days(),
                    part.cause(),
                    part.subject(),
                    part.detail(),
                    now,
                    null,
                    null,
                    null));
      }
    }
    open.forEach(
        each ->
            close(
                each,
                each.days().stream()
                        .anyMatch(
                            day ->
                                unanswered.stream()
                                    .anyMatch(other -> other.date().equals(day.date())))
                    ? "its days are part of another break"
                    : "its days agree now"));
  }

  /** Adds new days to a break that has been answered, if they are only more of the same. */
  private boolean extend(List<Break> settled, Diagnosis whole, Diagnosis part) {
    Optional<Break> same =
        settled.stream()
            .filter(
                each ->
                    LASTING.contains(each.cause())
                        && whole.hasTheCauseOf(each)
                        && whole.sharesADayWith(each))
            .findFirst();
    same.ifPresent(
        each -> {
          Map<LocalDate, ComparedDay> days = new TreeMap<>();
          Stream.concat(each.days().stream(), part.days().stream())
              .forEach(day -> days.put(day.date(), day));
          put(each.as(whole.on(List.copyOf(days.values()))));
        });
    return same.isPresent();
  }

  /**
   * An answer holds for a day only while the levels that it was given for stand. Our step from
   * another agent's level is no such level.
   */
  private static List<Object> identity(Pairing pairing, ComparedDay day) {
    return List.of(
        day.date(),
        Objects.toString(day.theirs()),
        pairing.side() == OtherSide.TICKER ? Objects.toString(day.ours()) : "");
  }

  /** Coarse, since a series on another base is scaled afresh as the window moves. */
  private static Set<List<Object>> sizes(Stream<ComparedDay> days) {
    return days.map(
            day ->
                List.<Object>of(
                    day.date(),
                    Objects.toString(day.theirs()),
                    day.basisPoints() == null
                        ? ""
                        : day.basisPoints().setScale(2, RoundingMode.HALF_UP)))
        .collect(Collectors.toSet());
  }

  private void close(Break open, String why) {
    put(open.closed(Break.State.GONE, why, null));
  }

  private void put(Break changed) {
    after.put(changed.id(), changed);
  }
}
