package dev.reckoner.application.catalogue;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Holiday;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Definition;
import dev.reckoner.domain.index.InheritedLevels;
import dev.reckoner.domain.index.Intervention;
import dev.reckoner.domain.index.Universe;
import dev.reckoner.domain.market.CurrencyPair;
import dev.reckoner.domain.market.Funding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule's terms, under their keys in a definition file. */
public final class TermsInWords {
  /** One term before and after. Either is empty where there is none. */
  public record Changed(String key, String before, String after) {
    public String describe() {
      return key
          + ": "
          + (before.isEmpty() ? "none" : before)
          + " -> "
          + (after.isEmpty() ? "none" : after);
    }
  }

  private TermsInWords() {}

  /** The terms in which two versions of a rule differ. Either may be absent. */
  public static List<Changed> between(@Nullable Rule before, @Nullable Rule after) {
    Map<String, String> old = before == null ? Map.of() : inFull(before);
    Map<String, String> now = after == null ? Map.of() : inFull(after);
    return Stream.concat(now.keySet().stream(), old.keySet().stream())
        .distinct()
        .map(key -> new Changed(key, old.getOrDefault(key, ""), now.getOrDefault(key, "")))
        .filter(term -> !term.before().equals(term.after()))
        .toList();
  }

  /** Whether two versions of a definition differ in nothing that a level rests on. */
  public static boolean differOnlyInLabels(Rule before, Rule after) {
    return between(before, after).stream()
        .map(Changed::key)
        .allMatch(Set.of("title", "manual", "live-date")::contains);
  }

  private static Map<String, String> inFull(Rule rule) {
    Map<String, String> terms = new LinkedHashMap<>();
    if (rule instanceof Definition definition) {
      terms.put("title", definition.title());
      terms.putAll(of(definition));
    } else if (rule instanceof Intervention.Inheritance inheritance) {
      InheritedLevels.of(inheritance)
          .all()
          .forEach((date, level) -> terms.put("inherited level of " + date, level.toPlainString()));
    } else if (rule instanceof CalendarDefinition calendar) {
      terms.put("based-on", String.join(", ", calendar.basedOn()));
      terms.put("checked", calendar.checked() == null ? "" : calendar.checked().text());
      calendar.holidays().forEach(holiday -> holiday(holiday, terms));
    } else if (rule instanceof CalendarException exception) {
      terms.put(exception.date().toString(), exception.open() ? "open" : "closed");
    } else if (rule instanceof Universe universe) {
      for (Universe.Commodity each : universe.commodities()) {
        terms.put(
            each.name(),
            Stream.of(each.group(), each.f0(), each.f3())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", ")));
      }
    } else if (rule instanceof Funding funding) {
      Funding.Predecessor earlier = funding.earlier();
      terms.put("rate", funding.rate());
      terms.put("calendar", funding.calendar());
      terms.put("day-count", Integer.toString(funding.dayCount()));
      terms.put("holiday-offset", Integer.toString(funding.holidayOffset()));
      terms.put(
          "earlier-rate",
          earlier == null
              ? ""
              : earlier.rate()
                  + " plus "
                  + earlier.spread().toPlainString()
                  + "% before "
                  + earlier.before());
    } else {
      terms.put(
          "rule",
          rule.describe() + (rule instanceof CurrencyPair pair ? ", on " + pair.calendar() : ""));
    }
    return terms;
  }

  private static void holiday(Holiday holiday, Map<String, String> terms) {
    String kept =
        holiday.fromYear() > Calendar.FIRST_YEAR ? "from " + holiday.fromYear() : "every year";
    if (holiday instanceof Holiday.Fixed fixed) {
      terms.put(
          Words.of(fixed.month()) + " " + fixed.day(),
          kept + (fixed.weekend() == Holiday.Weekend.LOST ? "" : ", " + Words.of(fixed.weekend())));
    } else if (holiday instanceof Holiday.NthWeekday nth) {
      String which =
          nth.n() < 0
              ? "last"
              : List.of("first", "second", "third", "fourth", "fifth").get(nth.n() - 1);
      terms.put(which + " " + Words.of(nth.weekday()) + " of " + Words.of(nth.month()), kept);
    } else if (holiday instanceof Holiday.Easter easter) {
      terms.put(
          switch (easter.offset()) {
            case -2 -> "good friday";
            case 1 -> "easter monday";
            default -> "easter " + (easter.offset() < 0 ? "" : "+") + easter.offset();
          },
          kept);
    }
  }

  public static Map<String, String> of(Definition definition) {
    Map<String, String> terms = new LinkedHashMap<>();
    terms.put("type", definition.terms().type());
    terms.put("manual", Words.of(definition.manual()));
    terms.put("calendar", definition.calendar());
    terms.put("currency", definition.currency());
    terms.put("start-date", definition.startDate().toString());
    terms.put("start-level", definition.startLevel().toPlainString());
    terms.put("live-date", Objects.toString(definition.liveDate(), ""));
    terms.put("rounding", definition.rounding().text());
    definition.terms().inWords().forEach(term -> terms.put(term.getKey(), term.getValue()));
    terms.put("disruption-regime", Words.of(definition.disruption().regime()));
    terms.put("resumption", Words.of(definition.disruption().resumption()));
    terms.put("linked-disruption", Boolean.toString(definition.disruption().linked()));
    terms.values().removeIf(String::isEmpty);
    return terms;
  }
}
