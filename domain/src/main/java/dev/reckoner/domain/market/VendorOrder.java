package dev.reckoner.domain.market;

import dev.reckoner.domain.fact.Fact;
import java.time.LocalDate;
import java.util.List;

/**
 * Whose values a series uses, for dates from {@code from} on.
 *
 * @param series a series, a futures root, or {@link #EVERY_SERIES}
 * @param vendors first choice first; if there are none, the value received last is used
 * @param shadow vendors whose values are kept and compared, and never used
 */
public record VendorOrder(String series, LocalDate from, List<String> vendors, List<String> shadow)
    implements Fact {
  public static final String EVERY_SERIES = "*";

  /** The vendor of a price that two people entered. It outranks all others. */
  public static final String MANUAL = "manual";

  public VendorOrder {
    vendors = List.copyOf(vendors);
    shadow = List.copyOf(shadow);
  }

  /** Lower is better; negative if the vendor is not used. */
  public int rank(String vendor) {
    if (vendor.equals(MANUAL)) {
      return 0;
    }
    if (shadow.contains(vendor) || (!vendors.isEmpty() && !vendors.contains(vendor))) {
      return -1;
    }
    return 1 + Math.max(0, vendors.indexOf(vendor));
  }

  @Override
  public String subject() {
    return series;
  }

  @Override
  public LocalDate bearsFrom() {
    return from;
  }

  @Override
  public String describe() {
    return "vendors of "
        + (series.equals(EVERY_SERIES) ? "every series" : series)
        + (from.equals(ALWAYS) ? "" : " from " + from)
        + ": "
        + (vendors.isEmpty() ? "any" : String.join(", then ", vendors))
        + (shadow.isEmpty() ? "" : "; in shadow: " + String.join(", ", shadow));
  }
}
