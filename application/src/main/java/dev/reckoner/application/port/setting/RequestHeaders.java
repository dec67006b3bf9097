package dev.reckoner.application.port.setting;

import dev.reckoner.domain.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTTP headers from the settings. A value can end in a secret: "Bearer env:TOKEN". */
public final class RequestHeaders {
  private static final Pattern WITH_SECRET = Pattern.compile("(\\S+ )?((?:env|file):.+)");
  private static final Pattern SENSITIVE =
      Pattern.compile("(?i).*(auth|key|token|secret|password|cookie).*");
  private static final Pattern RESERVED =
      Pattern.compile("(?i)connection|content-length|content-type|expect|host|upgrade|webhook-.*");

  private record Value(String text, Optional<Secret> secret) {}

  private final Map<String, Value> values;

  private RequestHeaders(Map<String, Value> values) {
    this.values = values;
  }

  public static RequestHeaders read(Section headers, Surroundings surroundings) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (String name : headers.keys()) {
      if (!name.matches("[\\w-]+") || RESERVED.matcher(name).matches()) {
        headers.problem(name, "'" + name + "' is not a header that can be set; remove it");
      }
      headers
          .required(name, text -> value(name, text, surroundings))
          .ifPresent(value -> values.put(name, value));
    }
    return new RequestHeaders(values);
  }

  /** The headers with their secrets in the clear: for a request, and nothing else. */
  public Map<String, String> reveal() {
    Map<String, String> revealed = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            revealed.put(
                name,
                printable(name, value.text() + value.secret().map(Secret::reveal).orElse(""))));
    return revealed;
  }

  public List<Secret> secrets() {
    return values.values().stream().flatMap(value -> value.secret().stream()).toList();
  }

  private static Value value(String name, String text, Surroundings surroundings) {
    Matcher parts = WITH_SECRET.matcher(text);
    if (parts.matches()) {
      return new Value(
          Objects.requireNonNullElse(parts.group(1), ""),
          Optional.of(surroundings.secret(parts.group(2))));
    }
    if (SENSITIVE.matcher(name).matches()) {
      throw Refusal.of(
          "a secret is not written here; write env:NAME, file:PATH or Bearer env:NAME");
    }
    return new Value(printable(name, text), Optional.empty());
  }

  // The HTTP client would refuse such a value too, but it would quote it.
  private static String printable(String name, String value) {
    if (!value.matches("[ -~]*")) {
      throw Refusal.of("the value of the header " + name + " must be one line of ASCII text");
    }
    return value;
  }
}
