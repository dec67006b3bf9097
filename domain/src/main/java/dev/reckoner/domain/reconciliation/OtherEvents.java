package dev.reckoner.domain.reconciliation;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.index.DisruptionTerms;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Contract;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Settlement;
import dev.reckoner.domain.methodology.Close;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries a disruption that only one side has, and the other resumption. */
final class OtherEvents {
  /** Business days. A deferral's first days may be too small to break. */
  private static final int EARLIEST = 5;

  private static final int LONGEST = 15;

  private final Lead lead;
  private final Calendar calendar;

  private OtherEvents(Lead lead) {
    this.lead = lead;
    this.calendar = lead.index.calendar();
  }

  static void tryOn(Lead lead) {
    OtherEvents other = new OtherEvents(lead);
    other.tryWithoutOurs();
    other.tryResumption();
    Stream.iterate(lead.eve, other.calendar::previous)
        .limit(EARLIEST)
        .filter(other::trades)
        .forEach(other::tryTheirsFrom);
  }

  /** Whether an event on a day could defer anything. */
  private boolean trades(LocalDate day) {
    return lead.suspects.stream()
            .filter(index -> index.calendar().isOpen(day))
            .anyMatch(
                index ->
                    index.rollOn(day).isPresent()
                        || OtherSchedule.latestRebalancing(index, day)
                            .filter(
                                date ->
                                    day.isBefore(
                                        index.calendar().plus(date, index.rebalanceDaysOn(date))))
                            .isPresent())
        || lead.closes().stream()
            .anyMatch(close -> close.date().equals(day) && Flag.DEFERRED_TRADE.in(close.flags()));
  }

  private void tryTheirsFrom(LocalDate first) {
    Span around = new Span(calendar.previous(first), lead.day);
    Map<String, Set<String>> commodities = new TreeMap<>();
    lead.closes().stream()
        .filter(close -> around.has(close.date()))
        .flatMap(close -> close.lookThrough().stream())
        .filter(leaf -> leaf.quote() instanceof Settlement)
        .forEach(
            leaf ->
                commodities
                    .computeIfAbsent(leaf.commodity(), key -> new TreeSet<>())
                    .add(leaf.id()));
    commodities.forEach(
        (commodity, series) -> {
          List<Attempt> narrow =
              series.stream().flatMap(id -> lengthsOf(id, first).stream()).toList();
          lead.attempts.addAll(narrow);
          // The whole commodity is named only if no one series of it does as well.
          int most =
              narrow.stream().filter(Attempt::isProof).mapToInt(Attempt::days).max().orElse(0);
          if (!narrow.isEmpty() && !series.contains(commodity)) {
            lengthsOf(commodity, first).stream()
                .filter(wide -> wide.days() > most)
                .forEach(lead.attempts::add);
          }
        });
  }

  private List<Attempt> lengthsOf(String subject, LocalDate first) {
    List<Attempt> attempts = new ArrayList<>();
    if (lead.isMendedBy(declaring(subject, first, lead.day))) {
      for (LocalDate last = lead.eve; attempts.size() < LONGEST; last = calendar.next(last)) {
        Change change = declaring(subject, first, last);
        Attempt attempt = lead.weigh(change, lead.trials.above(change.readers()));
        attempts.add(attempt);
        if (attempt.makesBreaks() && last.isAfter(lead.eve)) {
          break;
        }
      }
    }
    return attempts;
  }

  private Change declaring(String subject, LocalDate first, LocalDate last) {
    List<DisruptionEvent> events =
        Stream.iterate(first, day -> !day.isAfter(last), calendar::next)
            .map(day -> new DisruptionEvent(day, subject, DisruptionEvent.Kind.LIMIT_PRICE))
            .toList();
    return new Change(
        Cause.DISRUPTION,
        subject,
        0,
        new Span(first, last),
        readersOf(subject),
        List.of(),
        (market, rules) -> market.supposing(events, List.of()),
        "They seem to treat " + subject + " as disrupted " + when(first, last) + ", and we do not.",
        lines(events, ""));
  }

  private void tryWithoutOurs() {
    Map<String, Set<DisruptionEvent>> declared = new TreeMap<>();
    for (Close close : lead.closes()) {
      Stream.concat(close.lookThrough().stream().map(Leaf::quote), close.fixing().stream())
          .forEach(
              quote -> {
                if (quote instanceof Settlement settlement) {
                  settlement.causes().stream()
                      .filter(DisruptionEvent.class::isInstance)
                      .map(DisruptionEvent.class::cast)
                      .forEach(
                          event ->
                              declared
                                  .computeIfAbsent(quote.id(), key -> new LinkedHashSet<>())
                                  .add(event));
                }
              });
    }
    declared.forEach(
        (series, events) -> {
          List<LocalDate> days =
              events.stream().map(DisruptionEvent::date).distinct().sorted().toList();
          for (int i = 0; i < days.size() && !days.get(i).isAfter(lead.day); i++) {
            for (int j = i;
                j < days.size()
                    && (j == i || !calendar.next(days.get(j - 1)).isBefore(days.get(j)));
                j++) {
              Span run = new Span(days.get(i), days.get(j));
              List<DisruptionEvent> dropped =
                  events.stream().filter(event -> run.has(event.date())).toList();
              lead.screen(
                  new Change(
                      Cause.DISRUPTION,
                      series,
                      0,
                      run,
                      lead.trials.baseline.steps.keySet(),
                      List.of(),
                      (market, rules) -> market.supposing(List.of(), dropped),
                      "We treat "
                          + series
                          + " as disrupted "
                          + when(run.from(), run.to())
                          + ", and they seem not to.",
                      lines(dropped, "without ")));
            }
          }
        });
  }

  private void tryResumption() {
    for (Index index : lead.suspects) {
      String frozen =
          lead.closes().stream()
              .filter(close -> close.id().equals(index.id()) && close.date().equals(lead.eve))
              .flatMap(close -> close.deferral().frozen().values().stream())
              .flatMap(freeze -> freeze.leaves().stream())
              .map(Leaf::id)
              .distinct()
              .collect(Collectors.joining(", "));
      DisruptionTerms.Resumption ours = index.definitionOn(lead.day).disruption().resumption();
      DisruptionTerms.Resumption other =
          ours == DisruptionTerms.Resumption.AT_CLOSE
              ? DisruptionTerms.Resumption.LITERAL
              : DisruptionTerms.Resumption.AT_CLOSE;
      if (!frozen.isEmpty()) {
        lead.screen(
            Change.ofRules(
                Cause.DISRUPTION,
                frozen,
                Span.ALWAYS,
                index.id(),
                Amendments.always(index, Amendments.ofResumption(other)),
                "After a disruption, such as that of "
                    + frozen
                    + " on "
                    + lead.eve
                    + ", their resumption seems to be "
                    + Words.of(other)
                    + ", where that of "
                    + index.id()
                    + " is "
                    + Words.of(ours)
                    + ".",
                "resumption: " + Words.of(other)));
      }
    }
  }

  /** Any index may look through to a commodity, or to a contract inside a supplied component. */
  private Set<String> readersOf(String subject) {
    return lead.rules().readers().containsKey(subject)
            && Contract.find(subject).isEmpty()
            && !lead.rules().seriesTable().get(subject).commodity().equals(subject)
        ? lead.readersOf(subject)
        : lead.trials.baseline.steps.keySet();
  }

  private static String when(LocalDate first, LocalDate last) {
    return first.equals(last) ? "on " + first : "from " + first + " to " + last;
  }

  private static String lines(List<DisruptionEvent> events, String before) {
    return events.stream()
        .map(event -> before + event.date() + "," + event.subject() + "," + Words.of(event.kind()))
        .collect(Collectors.joining("\n"));
  }
}
