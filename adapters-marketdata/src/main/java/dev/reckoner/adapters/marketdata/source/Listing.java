package dev.reckoner.adapters.marketdata.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.WebAddress;
import dev.reckoner.domain.Refusal;
import java.net.URI;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Where a public API is, and what it calls our series.
 *
 * @param symbols the API's symbol by our series id
 */
record Listing(String base, SortedMap<String, String> symbols) {
  private static final Set<String> MISSING = Set.of("", ".", "null");

  static String base(Section section, String usual) {
    boolean plainHttp = section.flag("plain-http", false);
    return section
        .optional(
            "base-url",
            text -> {
              URI address = WebAddress.parse(text, plainHttp);
              if (address.getRawQuery() != null || address.getRawFragment() != null) {
                throw Refusal.of("leave out the part from the ? or the #");
              }
              return text.replaceAll("/+$", "");
            })
        .orElse(usual);
  }

  static Listing read(
      Section section, String usualBase, Map<String, String> usual, String symbolPattern) {
    Section series = section.section("series");
    SortedMap<String, String> symbols = new TreeMap<>(series.keys().isEmpty() ? usual : Map.of());
    for (String id : series.keys()) {
      series
          .required(
              id,
              text -> {
                if (!text.matches(symbolPattern)) {
                  throw Refusal.of(
                      "'"
                          + text
                          + "' is not a symbol of this API, such as "
                          + Collections.min(usual.values()));
                }
                return text;
              })
          .ifPresent(symbol -> symbols.put(id, symbol));
    }
    return new Listing(base(section, usualBase), symbols);
  }

  static String fileName(String series, LocalDate from, LocalDate to, String extension) {
    return Mask.encode(series) + "-" + from + "-" + to + "." + extension;
  }

  /** A row that lacks the field altogether counts, so that the reader reports a changed format. */
  static boolean hasValues(JsonNode rows, String field) {
    return rows.valueStream()
        .anyMatch(row -> !row.has(field) || !MISSING.contains(row.path(field).asText()));
  }
}
