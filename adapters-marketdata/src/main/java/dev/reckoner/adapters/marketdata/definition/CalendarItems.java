package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.CalendarException;
import dev.reckoner.domain.calendar.Holiday;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a calendar, or only dated exceptions to one. */
final class CalendarItems {
  private static final List<String> ORDINALS =
      List.of("last", "first", "second", "third", "fourth");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern EASTER = Pattern.compile("easter(?: ?([-+]) ?(\\d{1,2}))?");
  private static final Pattern NTH_WEEKDAY =
      Pattern.compile("(" + String.join("|", ORDINALS) + ") ([a-z]+) (?:of|in) ([a-z]+)");
  private static final Pattern FIXED = Pattern.compile("([a-z]+) (\\d{1,2})|(\\d{1,2}) ([a-z]+)");

  private static final Pattern YEARS = Pattern.compile("(\\d{4})\\s*(?:to|-|\u2013)\\s*(\\d{4})");

  private CalendarItems() {}

  static void read(Section item, Items items) {
    Optional<String> id = item.required("id", Names::calendar);
    List<String> bases = item.list("based-on", Names::calendar);
    List<Holiday> holidays = new ArrayList<>();
    for (Section holiday : item.sections("holidays")) {
      holiday(holiday).ifPresent(holidays::add);
    }
    List<LocalDate> closed = item.list("closed", Spellings::date);
    List<LocalDate> open = item.list("open", Spellings::date);
    boolean defines = item.node("holidays").isPresent() || item.node("based-on").isPresent();
    if (!defines && item.node("closed").isEmpty() && item.node("open").isEmpty()) {
      item.problem(
          "id",
          "the calendar states nothing; give 'holidays' or 'based-on' to define it, or 'closed' or"
              + " 'open' dates to amend it");
    }
    CalendarDefinition.Years checked = item.optional("checked", CalendarItems::years).orElse(null);
    if (checked != null && !defines) {
      item.problem(
          "checked",
          "'checked' belongs to a calendar's definition; give its 'holidays' or 'based-on' too");
    }
    if (id.isEmpty()) {
      return;
    }
    if (defines) {
      items.claim("calendar " + id.get(), item.place());
      items.add(new CalendarDefinition(id.get(), bases, holidays, checked), item.place());
    }
    except(id.get(), closed, false, item, items);
    except(id.get(), open, true, item, items);
  }

  private static CalendarDefinition.Years years(String text) {
    Matcher years = YEARS.matcher(text);
    if (!years.matches() || years.group(1).compareTo(years.group(2)) > 0) {
      throw Refusal.of("'" + text + "' is not a range of years; write '2004 to 2030'");
    }
    return new CalendarDefinition.Years(
        Integer.parseInt(years.group(1)), Integer.parseInt(years.group(2)));
  }

  private static void except(
      String id, List<LocalDate> dates, boolean open, Section item, Items items) {
    String place = item.place(open ? "open" : "closed");
    for (LocalDate date : dates) {
      items.claim(date + " in calendar " + id, place);
      items.add(new CalendarException(id, date, open), place);
    }
  }

  private static Optional<Holiday> holiday(Section rule) {
    int from = rule.integer("from", Calendar.FIRST_YEAR, 1, Calendar.LAST_YEAR);
    Optional<Holiday.Weekend> weekend =
        rule.optional("weekend", text -> Words.parse(Holiday.Weekend.class, text));
    Optional<Holiday> holiday =
        rule.required("day", text -> day(text, weekend.orElse(Holiday.Weekend.LOST), from));
    if (weekend.isPresent() && holiday.isPresent() && !(holiday.get() instanceof Holiday.Fixed)) {
      rule.problem("weekend", "'weekend' applies only to a holiday on a fixed date; remove it");
    }
    rule.refuseUnknownKeys();
    return holiday;
  }

  private static Holiday day(String text, Holiday.Weekend weekend, int from) {
    String words = SPACES.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ");
    if (words.equals("good friday") || words.equals("easter monday")) {
      return new Holiday.Easter(words.equals("good friday") ? -2 : 1, from);
    }
    Matcher easter = EASTER.matcher(words);
    if (easter.matches()) {
      return new Holiday.Easter(
          easter.group(1) == null ? 0 : Integer.parseInt(easter.group(1) + easter.group(2)), from);
    }
    Matcher nth = NTH_WEEKDAY.matcher(words);
    if (nth.matches()) {
      int n = ORDINALS.indexOf(nth.group(1));
      return new Holiday.NthWeekday(
          n == 0 ? -1 : n,
          Words.parse(DayOfWeek.class, nth.group(2)),
          Words.parse(Month.class, nth.group(3)),
          from);
    }
    Matcher fixed = FIXED.matcher(words);
    if (fixed.matches()) {
      boolean monthFirst = fixed.group(1) != null;
      Month month = Words.parse(Month.class, fixed.group(monthFirst ? 1 : 4));
      int day = Integer.parseInt(fixed.group(monthFirst ? 2 : 3));
      if (day >= 1 && day <= month.minLength()) {
        return new Holiday.Fixed(month, day, weekend, from);
      }
    }
    throw Refusal.of(
        "'"
            + text
            + "' is not a day of every year; write 'december 25', 'third monday of january', 'good"
            + " friday' or 'easter +39'");
  }
}
