package dev.reckoner.application.port.setting;

import dev.reckoner.domain.Refusal;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parsers for single values in settings and arguments. */
public final class Scalars {
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,10}");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");

  private Scalars() {}

  public static int integer(String text, int least, int most) {
    if (!INTEGER.matcher(text).matches()
        || Long.parseLong(text) < least
        || Long.parseLong(text) > most) {
      throw Refusal.of("'" + text + "' is not a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(text);
  }

  public static BigDecimal decimal(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      throw Refusal.of("'" + text + "' is not a number; write it with a decimal point, as 0.25");
    }
    return new BigDecimal(text);
  }

  public static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw Refusal.of("'" + text + "' is neither true nor false");
    };
  }

  public static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw Refusal.of(
          Refusal.Kind.INVALID, "'" + text + "' is not a date; write it as 2024-01-31", e);
    }
  }

  public static Instant instant(String text) {
    try {
      // ISO 8601 also allows an offset with no colon, which is what 'date +%z' prints.
      return OffsetDateTime.parse(text.replaceFirst("(T.*[-+]\\d\\d)(\\d\\d)$", "$1:$2"))
          .toInstant();
    } catch (DateTimeParseException e) {
      throw Refusal.of(
          Refusal.Kind.INVALID,
          "'"
              + text
              + "' is not an instant; write it with its offset, as 2024-01-31T18:00:00-05:00",
          e);
    }
  }

  public static Duration duration(String text) {
    Matcher parts =
        Pattern.compile("(\\d{1,9}) ?(ms|s|m|h|d)").matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw Refusal.of("'" + text + "' is not a duration; write it as 500ms, 30s, 5m, 2h or 3d");
    }
    long amount = Long.parseLong(parts.group(1));
    return switch (parts.group(2)) {
      case "ms" -> Duration.ofMillis(amount);
      case "s" -> Duration.ofSeconds(amount);
      case "m" -> Duration.ofMinutes(amount);
      case "h" -> Duration.ofHours(amount);
      default -> Duration.ofDays(amount);
    };
  }

  /** A number of bytes, from 1KB to 1000MB. */
  public static int size(String text) {
    Matcher parts = Pattern.compile("(?i)(1000|[1-9]\\d{0,2}) ?([km])b").matcher(text);
    if (!parts.matches()) {
      throw Refusal.of(
          "'" + text + "' is not a size from 1KB to 1000MB; write it as 500KB or 20MB");
    }
    return Integer.parseInt(parts.group(1))
        * (parts.group(2).equalsIgnoreCase("k") ? 1_000 : 1_000_000);
  }
}
