package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;

/** How the values of one declared type look in JSON. */
interface Shape {
  void write(Object value, JsonGenerator out) throws IOException;

  /** Starts on the value's first token and ends on its last. */
  Object read(JsonParser in) throws IOException;

  static void expect(JsonParser in, JsonToken token) throws IOException {
    if (in.currentToken() != token) {
      throw new IOException(
          in.currentName() == null
              ? "it is not laid out as expected"
              : "'" + in.currentName() + "' holds the wrong kind of value");
    }
  }
}
