package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.Headings;
import dev.reckoner.adapters.marketdata.text.Cells;
import java.util.List;

/** Keeps market rates on bills from passing for the auction rate, which they closely resemble. */
final class BillRate {
  static final String SERIES = "USTB13W";
  static final String REASON =
      "USTB13W is the high rate of the Treasury's 13-week auctions, and no secondary-market rate,"
          + " such as FRED's DTB3, may stand in for it; use the Treasury's auction results";

  private static final List<String> MARKET_RATES =
      Headings.words("dtb3 wtb3ms tb3ms dgs3mo 13weeksbankdiscount 13weekscouponequivalent");

  private BillRate() {}

  /** FRED does not carry the auction rate, and its JSON replies do not say what they do carry. */
  static boolean isImpostor(String series, String symbol, String vendor) {
    return series.equals(SERIES)
        && (vendor.equalsIgnoreCase(VendorMappings.FRED) || isMarketRate(symbol));
  }

  static boolean isMarketRate(String symbol) {
    return MARKET_RATES.stream().anyMatch(Cells.key(symbol)::contains);
  }
}
