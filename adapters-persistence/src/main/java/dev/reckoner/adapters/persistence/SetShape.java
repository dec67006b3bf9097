package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** A set, as an array in its members' natural order. */
record SetShape(TextShape member) implements Shape {
  @Override
  public void write(Object value, JsonGenerator out) throws IOException {
    new ListShape(member).write(((Set<?>) value).stream().sorted().toList(), out);
  }

  @Override
  public Object read(JsonParser in) throws IOException {
    Shape.expect(in, JsonToken.START_ARRAY);
    NavigableSet<Object> members = new TreeSet<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (!members.add(member.read(in))) {
        throw new IOException("'" + in.getText() + "' is there twice");
      }
    }
    return Collections.unmodifiableNavigableSet(members);
  }
}
