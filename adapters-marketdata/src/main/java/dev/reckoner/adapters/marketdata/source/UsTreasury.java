package dev.reckoner.adapters.marketdata.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reckoner.application.port.setting.Section;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The results of 13-week bill auctions, from the US Treasury's Fiscal Data. */
final class UsTreasury implements Api {
  private static final String SERIES = "USTB13W";

  private final String base;

  UsTreasury(Section section) {
    base = Listing.base(section, "https://api.fiscaldata.treasury.gov");
  }

  @Override
  public List<Query> queries(LocalDate from, LocalDate to) {
    // A 13-week bill reopens a longer one, so its original term would select nothing.
    String address =
        base
            + "/services/api/fiscal_service/v1/accounting/od/auctions_query"
            + "?filter=security_term:eq:13-Week,auction_date:gte:"
            + from
            + ",auction_date:lte:"
            + to
            + "&sort=auction_date&page%5Bsize%5D=100&page%5Bnumber%5D=";
    return List.of(
        new Query(
            Listing.fileName(SERIES, from, to, "json"),
            Optional.of(SERIES),
            URI.create(address + 1),
            (reply, number) -> page(reply, number, address)));
  }

  private static Page page(Reply reply, int number, String address) {
    JsonNode rows = reply.rows("/data");
    JsonNode meta = reply.json().path("meta");
    boolean more = number < meta.path("total-pages").asInt();
    if (rows.size() < meta.path("count").asInt() || (rows.isEmpty() && (more || number > 1))) {
      throw Trouble.passing("the reply was cut short: it has fewer auctions than it says");
    }
    // An auction is listed once it is announced, days before it has a rate.
    return new Page(
        Listing.hasValues(rows, "high_discnt_rate"),
        more ? Optional.of(URI.create(address + (number + 1))) : Optional.empty());
  }
}
