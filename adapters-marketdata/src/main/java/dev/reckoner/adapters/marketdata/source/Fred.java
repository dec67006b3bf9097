package dev.reckoner.adapters.marketdata.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The series observations of the St. Louis Fed's FRED. */
final class Fred implements Api {
  private static final Set<String> SECONDARY_MARKET_BILLS =
      Set.of("DTB3", "WTB3MS", "TB3MS", "DGS3MO");

  private final Listing listing;
  private final List<Secret> key;

  Fred(Section section, Surroundings surroundings) {
    listing = Listing.read(section, "https://api.stlouisfed.org", Map.of("FEDL01", "EFFR"), "\\w+");
    key = section.required("api-key", surroundings::secret).stream().toList();
    String bills = listing.symbols().getOrDefault("USTB13W", "").toUpperCase(Locale.ROOT);
    if (SECONDARY_MARKET_BILLS.contains(bills)) {
      section.problem(
          "series",
          bills
              + " is a secondary-market rate, and USTB13W is the auction rate; use a source of type"
              + " us-treasury");
    }
  }

  @Override
  public List<Secret> secrets() {
    return key;
  }

  @Override
  public List<Query> queries(LocalDate from, LocalDate to) {
    List<Query> queries = new ArrayList<>();
    listing
        .symbols()
        .forEach(
            (series, symbol) -> {
              String address =
                  listing.base()
                      + "/fred/series/observations?series_id="
                      + symbol
                      + "&api_key="
                      + Mask.encode(key.get(0).reveal())
                      + "&file_type=json&observation_start="
                      + from
                      + "&observation_end="
                      + to
                      + "&offset=";
              queries.add(
                  new Query(
                      Listing.fileName(series, from, to, "json"),
                      Optional.of(series),
                      URI.create(address + 0),
                      (reply, unused) -> page(reply, address)));
            });
    return queries;
  }

  private static Page page(Reply reply, String address) {
    JsonNode rows = reply.rows("/observations");
    JsonNode root = reply.json();
    long reached = root.path("offset").asLong() + rows.size();
    boolean more = reached < root.path("count").asLong();
    if (more && rows.isEmpty()) {
      throw Trouble.passing("the reply was cut short: it has fewer observations than its count");
    }
    return new Page(
        Listing.hasValues(rows, "value"),
        more ? Optional.of(URI.create(address + reached)) : Optional.empty());
  }
}
