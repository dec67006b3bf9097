package dev.reckoner.adapters.marketdata.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The spellings of a number. Every digit that was written is kept. */
public final class Numbers {
  private static final int LONGEST = 64;
  private static final int DIGITS_IN_A_LONG = 18;
  private static final String CURRENCIES = "$\u20AC\u00A3\u00A5";

  private Numbers() {}

  public static boolean isNumber(String cell) {
    return spell(cell).isValid();
  }

  /** Its meaning with a decimal point, and with a decimal comma. */
  static Spelling<BigDecimal> spell(String cell) {
    int start = cell.startsWith("-") ? 1 : 0;
    int end = cell.length();
    if (end == start || end - start > DIGITS_IN_A_LONG) {
      return spellDressed(cell);
    }
    long digits = 0;
    int mark = -1;
    for (int i = start; i < end; i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0 && i < end - 1) {
        mark = i;
      } else {
        return spellDressed(cell);
      }
    }
    digits = start == 1 ? -digits : digits;
    if (mark < 0) {
      return Spelling.plain(BigDecimal.valueOf(digits));
    }
    BigDecimal decimal = BigDecimal.valueOf(digits, end - mark - 1);
    boolean mayGroup =
        end - mark == 4 && mark > start && mark - start <= 3 && cell.charAt(start) != '0';
    BigDecimal grouped = mayGroup ? BigDecimal.valueOf(digits) : null;
    return cell.charAt(mark) == '.'
        ? new Spelling<>(decimal, grouped)
        : new Spelling<>(grouped, decimal);
  }

  /** A number with signs, brackets, a unit, groups or an exponent. */
  private static Spelling<BigDecimal> spellDressed(String cell) {
    if (cell.length() > LONGEST) {
      return Spelling.plain(null);
    }
    String text = withoutUnit(cell);
    boolean negative = true;
    if (text.startsWith("(") && text.endsWith(")")) {
      text = text.substring(1, text.length() - 1);
    } else if (text.startsWith("-") || text.startsWith("\u2013")) {
      text = text.substring(1);
    } else if (text.endsWith("-")) {
      text = text.substring(0, text.length() - 1);
    } else {
      negative = false;
      text = text.startsWith("+") ? text.substring(1) : text;
    }
    text = withoutUnit(text.trim());
    return new Spelling<>(read(text, '.', ',', negative), read(text, ',', '.', negative));
  }

  private static String withoutUnit(String text) {
    if (text.isEmpty()) {
      return text;
    }
    char last = text.charAt(text.length() - 1);
    if (last == '%' || CURRENCIES.indexOf(last) >= 0) {
      return text.substring(0, text.length() - 1).trim();
    }
    return CURRENCIES.indexOf(text.charAt(0)) >= 0 ? text.substring(1).trim() : text;
  }

  private static @Nullable BigDecimal read(String text, char mark, char group, boolean negative) {
    int e = Math.max(text.indexOf('e'), text.indexOf('E'));
    String mantissa = e < 0 ? text : text.substring(0, e);
    int at = mantissa.indexOf(mark);
    String fraction = at < 0 ? "" : mantissa.substring(at + 1);
    String whole = at < 0 ? mantissa : mantissa.substring(0, at);
    if (!isDigits(whole)) {
      whole = e < 0 ? ungrouped(whole, group) : null;
    }
    if (whole == null
        || !isDigits(fraction)
        || whole.length() + fraction.length() == 0
        || (e >= 0 && !isExponent(text.substring(e + 1)))) {
      return null;
    }
    BigDecimal number =
        new BigDecimal(
            (negative ? "-0" : "0") + whole + "." + fraction + (e < 0 ? "" : text.substring(e)));
    return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
  }

  private static @Nullable String ungrouped(String whole, char group) {
    int first = whole.length() % 4;
    if (first == 0 || whole.length() < 5 || whole.charAt(0) == '0') {
      return null;
    }
    char separator = whole.charAt(first);
    if (separator != group && separator != ' ' && separator != '\'' && separator != '\u2019') {
      return null;
    }
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < whole.length(); i++) {
      char c = whole.charAt(i);
      if (i % 4 == first ? c != separator : !Cells.isDigit(c)) {
        return null;
      }
      if (c != separator) {
        digits.append(c);
      }
    }
    return digits.toString();
  }

  private static boolean isExponent(String text) {
    String digits = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    return !digits.isEmpty()
        && digits.length() <= 3
        && isDigits(digits)
        && Integer.parseInt(digits) <= 40;
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Cells.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
