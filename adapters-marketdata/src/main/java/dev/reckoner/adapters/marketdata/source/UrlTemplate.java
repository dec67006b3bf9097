package dev.reckoner.adapters.marketdata.source;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.setting.Surroundings;
import dev.reckoner.application.port.setting.WebAddress;
import dev.reckoner.domain.Refusal;
import java.net.URI;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An address with places for dates, a page number and secrets, each in braces. */
final class UrlTemplate {
  private static final Pattern PLACE = Pattern.compile("\\{(\\w+)(?::([^{}]+))?}");
  private static final Pattern WRITTEN_SECRET =
      Pattern.compile("(?i)[?&][\\w-]*(api[_-]?key|token|secret|password)=[^{&]");
  private static final Pattern FIXED_SERVER = Pattern.compile("https?://[^/?{]+([/?].*)?");

  /** What fills the places of one request. */
  record Values(LocalDate from, LocalDate to, LocalDate date, int page) {}

  private final String text;
  private final Map<String, Secret> secrets = new LinkedHashMap<>();

  private UrlTemplate(String text) {
    this.text = text;
  }

  static UrlTemplate parse(String text, boolean plainHttp, Surroundings surroundings) {
    if (WRITTEN_SECRET.matcher(text).find()) {
      throw Refusal.of("a secret is not written here; put {env:NAME} or {file:PATH} in its place");
    }
    UrlTemplate template = new UrlTemplate(text);
    PLACE
        .matcher(text)
        .results()
        .filter(place -> Set.of("env", "file").contains(place.group(1)))
        .forEach(
            place ->
                template.secrets.put(
                    place.group(),
                    surroundings.secret(place.group().substring(1, place.group().length() - 1))));
    LocalDate day = LocalDate.EPOCH;
    WebAddress.parse(
        template.fill(text, new Values(day, day, day, 1), unused -> "secret"), plainHttp);
    if (!FIXED_SERVER.matcher(text).matches()) {
      throw Refusal.of("the server's name cannot have a place in braces");
    }
    return template;
  }

  boolean has(String place) {
    return PLACE.matcher(text).results().anyMatch(found -> found.group(1).equals(place));
  }

  List<Secret> secrets() {
    return List.copyOf(secrets.values());
  }

  URI address(Values values) {
    return URI.create(fill(text, values, secret -> Mask.encode(secret.reveal())));
  }

  /** The last part of the path, whose extension may tell the format. */
  String fileName(Values values) {
    String path = URI.create(fill(text, values, unused -> "secret")).getRawPath();
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.isEmpty() ? "reply" : name;
  }

  private String fill(String template, Values values, Function<Secret, String> secret) {
    return PLACE
        .matcher(template)
        .replaceAll(
            place ->
                Matcher.quoteReplacement(
                    switch (place.group(1)) {
                      case "from" -> format(values.from(), place.group(2));
                      case "to" -> format(values.to(), place.group(2));
                      case "date" -> format(values.date(), place.group(2));
                      case "page" -> Integer.toString(values.page());
                      case "env", "file" ->
                          secret.apply(requireNonNull(secrets.get(place.group())));
                      default ->
                          throw Refusal.of(
                              "{"
                                  + place.group(1)
                                  + "} is not one of: {from}, {to}, {date}, {page}, {env:NAME},"
                                  + " {file:PATH}");
                    }));
  }

  private static String format(LocalDate date, @Nullable String pattern) {
    if (pattern == null) {
      return date.toString();
    }
    // YYYY and DD are valid patterns too, for the week-based year and the day of the year.
    if (!pattern.matches("(yyyy|yy|MMM|MM|M|dd|d|[-/._])+")
        || pattern.matches(".*(yyyyy|MMMM|ddd).*")) {
      throw Refusal.of(
          "'" + pattern + "' is not a date pattern; use yyyy, MM and dd, as in {date:yyyyMMdd}");
    }
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(date);
  }
}
