package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.port.setting.Section;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The New York Fed's reference rates. */
final class NewYorkFed implements Api {
  private final Listing listing;

  NewYorkFed(Section section) {
    listing =
        Listing.read(
            section,
            "https://markets.newyorkfed.org",
            Map.of("FEDL01", "unsecured/effr"),
            "(un)?secured/[a-z]+");
  }

  @Override
  public List<Query> queries(LocalDate from, LocalDate to) {
    return listing.symbols().entrySet().stream()
        .map(
            series ->
                new Query(
                    Listing.fileName(series.getKey(), from, to, "json"),
                    Optional.of(series.getKey()),
                    URI.create(
                        listing.base()
                            + "/api/rates/"
                            + series.getValue()
                            + "/search.json?startDate="
                            + from
                            + "&endDate="
                            + to),
                    (reply, unused) ->
                        Page.last(Listing.hasValues(reply.rows("/refRates"), "percentRate"))))
        .toList();
  }
}
