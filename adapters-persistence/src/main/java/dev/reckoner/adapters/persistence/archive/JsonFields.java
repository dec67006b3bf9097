package dev.reckoner.adapters.persistence.archive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The plain fields of one JSON object. Those of an object inside it are named "outer/inner", and
 * arrays are passed over.
 */
record JsonFields(Map<String, String> values) {
  static JsonFields parse(byte[] json) throws IOException {
    try (JsonParser in = new JsonFactory().createParser(json)) {
      in.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("it is not a JSON object");
      }
      Map<String, String> values = new LinkedHashMap<>();
      read(in, "", values);
      return new JsonFields(values);
    }
  }

  private static void read(JsonParser in, String prefix, Map<String, String> values)
      throws IOException {
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      JsonToken token = in.nextToken();
      if (token == JsonToken.START_OBJECT) {
        read(in, prefix + name + "/", values);
      } else if (token == JsonToken.START_ARRAY) {
        in.skipChildren();
      } else {
        values.put(prefix + name, in.getText());
      }
    }
  }

  /** The first line of a failure's message, without the parser's excerpt of the text. */
  static String reasonOf(IOException failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  String text(String name) throws IOException {
    String value = values.get(name);
    if (value == null) {
      throw new IOException("it has no field '" + name + "'");
    }
    return value;
  }

  <T> T get(String name, Function<String, T> parser) throws IOException {
    try {
      return parser.apply(text(name));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new IOException("its field '" + name + "' is not valid", e);
    }
  }

  /** The fields of an object inside this one. */
  Map<String, String> within(String name) {
    Map<String, String> inner = new LinkedHashMap<>();
    values.forEach(
        (key, value) -> {
          if (key.startsWith(name + "/")) {
            inner.put(key.substring(name.length() + 1), value);
          }
        });
    return inner;
  }
}
