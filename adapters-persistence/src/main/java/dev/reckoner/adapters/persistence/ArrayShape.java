package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An array, written as a list is. */
record ArrayShape(Class<?> itemType, ListShape list) implements Shape {
  @Override
  public void write(Object value, JsonGenerator out) throws IOException {
    list.write(
        IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList(),
        out);
  }

  @Override
  public Object read(JsonParser in) throws IOException {
    List<@Nullable Object> items = list.read(in);
    if (itemType.isPrimitive() && items.contains(null)) {
      throw new IOException("an array has a gap");
    }
    Object array = Array.newInstance(itemType, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }
}
