package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list, as an array. */
record ListShape(Shape item) implements Shape {
  @Override
  public void write(Object value, JsonGenerator out) throws IOException {
    out.writeStartArray();
    for (Object each : (Collection<?>) value) {
      if (each == null) {
        out.writeNull();
      } else {
        item.write(each, out);
      }
    }
    out.writeEndArray();
  }

  @Override
  public List<@Nullable Object> read(JsonParser in) throws IOException {
    Shape.expect(in, JsonToken.START_ARRAY);
    List<@Nullable Object> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      items.add(in.currentToken() == JsonToken.VALUE_NULL ? null : item.read(in));
    }
    return Collections.unmodifiableList(items);
  }
}
