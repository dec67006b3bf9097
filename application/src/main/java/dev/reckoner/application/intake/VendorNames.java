package dev.reckoner.application.intake;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.market.VendorOrder;
import java.util.Locale;
import java.util.regex.Pattern;

/** A vendor's name is kept in small letters. */
public final class VendorNames {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._&-]{0,63}");

  private VendorNames() {}

  public static String parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (!NAME.matcher(name).matches()) {
      throw Refusal.of(
          "'" + text + "' cannot be a vendor's name; use up to 64 letters, digits and hyphens");
    }
    if (name.equals(VendorOrder.MANUAL)) {
      throw Refusal.of(
          "the vendor 'manual' is kept for prices that a second person has approved; give another"
              + " name, or enter the price",
          Remedy.Use.ENTER_PRICE);
    }
    return name;
  }
}
