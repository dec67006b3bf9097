package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record, as an object of its components in their order, less those that are null. */
final class RecordShape implements Shape {
  /** No component can have this name. */
  static final String TAG = "@type";

  private final String tag;
  private final Shapes shapes;
  private final RecordComponent[] components;
  private final Method[] accessors;
  private final Constructor<?> constructor;
  private final Map<String, Integer> places = new HashMap<>();
  // Found on first use, since a record may contain its own type. A race finds the same shapes.
  private volatile Shape @Nullable [] componentShapes;

  RecordShape(Class<?> type, Shapes shapes) {
    this.tag = tagOf(type);
    this.shapes = shapes;
    components = type.getRecordComponents();
    accessors = new Method[components.length];
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      places.put(components[i].getName(), i);
      types[i] = components[i].getType();
      accessors[i] = components[i].getAccessor();
      accessors[i].setAccessible(true);
    }
    try {
      constructor = type.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
    constructor.setAccessible(true);
  }

  /** {@code TotalReturn} is "total-return". */
  static String tagOf(Class<?> type) {
    return type.getSimpleName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  @Override
  public void write(Object value, JsonGenerator out) throws IOException {
    out.writeStartObject();
    writeComponents(value, out);
  }

  void writeTagged(Object value, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeStringField(TAG, tag);
    writeComponents(value, out);
  }

  @Override
  public Object read(JsonParser in) throws IOException {
    Shape.expect(in, JsonToken.START_OBJECT);
    return readComponents(in);
  }

  /** Reads the rest of an object that has been started. */
  Object readComponents(JsonParser in) throws IOException {
    Shape[] parts = componentShapes();
    Object[] values = new Object[parts.length];
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      in.nextToken();
      Integer place = places.get(name);
      if (place != null && values[place] == null) {
        values[place] = parts[place].read(in);
      } else if (!name.equals(TAG)) {
        throw new IOException(tag + " has an unknown or repeated field '" + name + "'");
      } else if (!in.getText().equals(tag)) {
        throw new IOException("it is a " + in.getText() + ", not a " + tag);
      }
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null && components[i].getType().isPrimitive()) {
        throw new IOException(tag + " lacks its field '" + components[i].getName() + "'");
      }
    }
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      String why =
          e.getCause() instanceof Refusal refusal
              ? refusal.getMessage()
              : "a field is missing or out of range";
      throw new IOException(tag + " is not valid (" + why + ")", e);
    }
  }

  private void writeComponents(Object value, JsonGenerator out) throws IOException {
    Shape[] parts = componentShapes();
    for (int i = 0; i < parts.length; i++) {
      Object component;
      try {
        component = accessors[i].invoke(value);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
      if (component != null) {
        out.writeFieldName(components[i].getName());
        parts[i].write(component, out);
      }
    }
    out.writeEndObject();
  }

  private Shape[] componentShapes() {
    Shape[] found = componentShapes;
    if (found == null) {
      found = new Shape[components.length];
      for (int i = 0; i < found.length; i++) {
        found[i] = shapes.of(components[i].getGenericType());
      }
      componentShapes = found;
    }
    return found;
  }
}
