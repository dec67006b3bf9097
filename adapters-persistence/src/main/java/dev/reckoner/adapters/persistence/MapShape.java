package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A map, as an object in its keys' natural order. */
record MapShape(TextShape key, Shape value) implements Shape {
  @Override
  public void write(Object map, JsonGenerator out) throws IOException {
    out.writeStartObject();
    for (Map.Entry<Object, Object> entry :
        new TreeMap<Object, Object>((Map<?, ?>) map).entrySet()) {
      out.writeFieldName(key.printer().apply(entry.getKey()));
      value.write(entry.getValue(), out);
    }
    out.writeEndObject();
  }

  @Override
  public Object read(JsonParser in) throws IOException {
    Shape.expect(in, JsonToken.START_OBJECT);
    NavigableMap<Object, Object> map = new TreeMap<>();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      in.nextToken();
      if (map.put(key.parse(name), value.read(in)) != null) {
        throw new IOException("'" + name + "' is there twice");
      }
    }
    return Collections.unmodifiableNavigableMap(map);
  }
}
