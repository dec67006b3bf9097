package dev.reckoner.application.intake;

import dev.reckoner.application.knowledge.LatestLevels;
import dev.reckoner.application.knowledge.Readers;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.check.Timing;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Funding;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the indices want of each series: who reads it, on which days, and how far they have got. */
final class Demand {
  private static final Set<String> USUAL_RATES = Set.of("USTB13W", "FEDL01", "ESTRON", "EONIA");

  /** Data that is later than this is history being filled in. */
  private static final int OVERDUE_DAYS = 14;

  private final View view;
  private final Rulebook rules;
  private final Readers readers;
  private final Instant now;
  private final Set<String> rates = new HashSet<>(USUAL_RATES);
  private final Map<String, String> calendars = new HashMap<>();
  private final Map<String, Optional<LocalDate>> lastOfficial = new HashMap<>();
  private @Nullable LatestLevels levels;

  Demand(View view, Rulebook rules, Collection<Fact> market, Instant now) {
    this.view = view;
    this.rules = rules;
    this.now = now;
    readers = new Readers(rules, market);
    for (Rule rule : rules.rules()) {
      if (rule instanceof Funding funding) {
        Stream.concat(
                Stream.of(funding.rate()),
                Stream.ofNullable(funding.earlier()).map(Funding.Predecessor::rate))
            .forEach(
                rate -> {
                  rates.add(rate);
                  calendars.put(rate, funding.calendar());
                });
      } else if (rule instanceof CurrencyPair pair) {
        calendars.put(pair.series(), pair.calendar());
      } else if (rule instanceof Definition definition
          && definition.terms() instanceof Terms.TotalReturn total) {
        rates.add(total.rate());
      }
    }
  }

  Set<String> readers(String subject) {
    return readers.of(subject);
  }

  /** With the indices that are built on them. */
  Set<String> reach(Collection<SuspectValue> values) {
    return rules
        .graph()
        .withDependants(
            values.stream()
                .map(SuspectValue::series)
                .distinct()
                .flatMap(series -> readers(series).stream())
                .toList());
  }

  boolean isRate(String series) {
    return rates.contains(series);
  }

  /** By its own calendar if that is known, else by those of its indices, else on weekdays. */
  Predicate<LocalDate> openDays(String series) {
    String own =
        Optional.ofNullable(rules.seriesTable().get(series).calendar())
            .orElse(calendars.get(series));
    List<Calendar> any =
        own != null
            ? List.of(rules.calendars().get(own))
            : readers(series).stream().map(id -> rules.index(id).calendar()).distinct().toList();
    return date ->
        (any.isEmpty()
                || date.getYear() < Calendar.FIRST_YEAR
                || date.getYear() > Calendar.LAST_YEAR)
            ? date.getDayOfWeek() != DayOfWeek.SATURDAY && date.getDayOfWeek() != DayOfWeek.SUNDAY
            : any.stream().anyMatch(calendar -> calendar.isOpen(date));
  }

  /** One official level among the indices that read the series makes a date past. */
  Timing timing(String series, LocalDate date) {
    Timing timing = Timing.PAST;
    boolean recent = date.isAfter(PublicationTime.dayOf(now).minusDays(OVERDUE_DAYS));
    for (String id : recent ? readers(series) : Set.<String>of()) {
      Index index = rules.index(id);
      Optional<LocalDate> official =
          lastOfficial.computeIfAbsent(id, key -> levels().lastOfficial(index, now));
      if (official.isPresent() && !date.isAfter(official.get())) {
        return Timing.PAST;
      }
      if (date.isAfter(PublicationTime.lastOfficialDay(now, index.calendar()))) {
        timing = Timing.LIVE;
      } else if (official.isPresent() && timing == Timing.PAST) {
        timing = Timing.OVERDUE;
      }
    }
    return timing;
  }

  private LatestLevels levels() {
    if (levels == null) {
      levels = new LatestLevels(view);
    }
    return levels;
  }
}
