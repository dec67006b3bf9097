package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.domain.Refusal;
import java.util.Locale;
import java.util.regex.Pattern;

/** What may name an index, a series, a calendar or a currency. */
final class Names {
  private static final Pattern ID =
      Pattern.compile("(?!.*\\.\\.)[A-Za-z0-9]([A-Za-z0-9._-]{0,62}[A-Za-z0-9_-])?");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(CON|PRN|AUX|NUL|COM\\d|LPT\\d)(\\..*)?");
  private static final Pattern CURRENCY = Pattern.compile("[A-Za-z]{3}");
  private static final Pattern ROOT = Pattern.compile("[A-Za-z0-9]{1,8}");
  private static final Pattern LABEL = Pattern.compile("[^\\p{Cc}]{1,200}");

  private Names() {}

  /** Ids become parts of file names and URLs. */
  static String id(String text) {
    if (!ID.matcher(text).matches()) {
      throw Refusal.of(
          "'"
              + text
              + "' cannot be an id; use up to 64 letters, digits, '-', '_' and single inner dots,"
              + " starting with a letter or digit");
    }
    if (WINDOWS_DEVICE.matcher(text).matches()) {
      throw Refusal.of("'" + text + "' cannot name a file on Windows; choose another id");
    }
    return text;
  }

  static String calendar(String text) {
    return id(text).toUpperCase(Locale.ROOT);
  }

  static String universe(String text) {
    return id(text).toLowerCase(Locale.ROOT);
  }

  static String currency(String text) {
    return matching(CURRENCY, text, "a currency; write its three letters, as USD")
        .toUpperCase(Locale.ROOT);
  }

  static String root(String text) {
    return matching(ROOT, text, "a futures root; write up to 8 letters or digits, as CL")
        .toUpperCase(Locale.ROOT);
  }

  /** A series, a commodity or a title. */
  static String label(String text) {
    return matching(LABEL, text, "a name; write 1 to 200 characters on one line");
  }

  private static String matching(Pattern pattern, String text, String wanted) {
    if (!pattern.matcher(text).matches()) {
      throw Refusal.of("'" + text + "' is not " + wanted);
    }
    return text;
  }
}
