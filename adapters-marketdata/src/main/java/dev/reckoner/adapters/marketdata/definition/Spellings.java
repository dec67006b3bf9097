package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calendar.Calendar;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Numbers and dates as people type them. What could be read in two ways is refused. */
final class Spellings {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final List<String> DATE_PATTERNS =
      List.of(
          "uuuu M d",
          "uuuuMMdd",
          "d M uuuu",
          "M d uuuu",
          "d MMM uuuu",
          "d MMMM uuuu",
          "MMM d uuuu",
          "MMMM d uuuu");

  private Spellings() {}

  /** A fraction, or a number of per cent with its sign. */
  static BigDecimal weight(String text) {
    return text.endsWith("%") ? percent(text).movePointLeft(2) : number(text);
  }

  /** A number that is in per cent whether or not it says so. */
  static BigDecimal percent(String text) {
    return number(text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text);
  }

  static BigDecimal number(String text) {
    if (PLAIN_NUMBER.matcher(text).matches()) {
      return Scalars.decimal(text);
    }
    String number = text.replace('\u2212', '-').replace('\u2013', '-');
    if (number.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
      throw Refusal.of(
          "the comma in '"
              + text
              + "' could mark thousands or decimals; write "
              + number.replace(",", "")
              + " or "
              + number.replace(',', '.'));
    }
    if (number.matches("[-+]?[1-9]\\d{0,2}([,_ ']\\d{3}){1,9}(\\.\\d+)?")) {
      return Scalars.decimal(number.replaceAll("[,_ ']", ""));
    }
    return Scalars.decimal(number.matches("[-+]?\\d+,\\d+") ? number.replace(',', '.') : number);
  }

  static LocalDate date(String text) {
    LocalDate date = ISO_DATE.matcher(text).matches() ? Scalars.date(text) : spelledDate(text);
    if (date.getYear() < Calendar.FIRST_YEAR || date.getYear() > Calendar.LAST_YEAR) {
      throw Refusal.of(
          "'"
              + text
              + "' is outside the years "
              + Calendar.FIRST_YEAR
              + " to "
              + Calendar.LAST_YEAR
              + "; check the date");
    }
    return date;
  }

  private static LocalDate spelledDate(String text) {
    String words =
        text.replaceFirst("[T ]00:00(:00(\\.0+)?)?Z?$", "").replaceAll("[-\u2013/., ]+", " ");
    TreeSet<LocalDate> readings = new TreeSet<>();
    for (String pattern : DATE_PATTERNS) {
      reading(words, pattern).ifPresent(readings::add);
    }
    if (readings.size() > 1) {
      throw Refusal.of(
          "'"
              + text
              + "' could have the day or the month first; write "
              + readings.first()
              + " or "
              + readings.last());
    }
    return readings.isEmpty() ? Scalars.date(text) : readings.first();
  }

  private static Optional<LocalDate> reading(String words, String pattern) {
    try {
      return Optional.of(
          LocalDate.parse(
              words,
              new DateTimeFormatterBuilder()
                  .parseCaseInsensitive()
                  .appendPattern(pattern)
                  .toFormatter(Locale.US)
                  .withResolverStyle(ResolverStyle.STRICT)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
