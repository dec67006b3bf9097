package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** One of the records that an interface stands for, with a tag first that says which. */
final class ChoiceShape implements Shape {
  private final Class<?> face;
  private final Set<Class<?>> alternatives;
  private final Map<String, Class<?>> byTag = new HashMap<>();
  private final Shapes shapes;

  ChoiceShape(Class<?> face, Set<Class<?>> alternatives, Shapes shapes) {
    this.face = face;
    this.alternatives = alternatives;
    this.shapes = shapes;
    for (Class<?> type : alternatives) {
      Class<?> namesake = byTag.put(RecordShape.tagOf(type), type);
      if (namesake != null) {
        throw new IllegalArgumentException(type + " and " + namesake + " would share a tag");
      }
    }
  }

  @Override
  public void write(Object value, JsonGenerator out) throws IOException {
    if (!alternatives.contains(value.getClass())) {
      throw new IllegalArgumentException(
          value.getClass()
              + " is not a listed "
              + face.getSimpleName()
              + ", so it could not be read back");
    }
    ((RecordShape) shapes.of(value.getClass())).writeTagged(value, out);
  }

  @Override
  public Object read(JsonParser in) throws IOException {
    Shape.expect(in, JsonToken.START_OBJECT);
    if (!RecordShape.TAG.equals(in.nextFieldName())) {
      throw new IOException("a " + RecordShape.tagOf(face) + " does not say which type it is");
    }
    Class<?> type = byTag.get(in.nextTextValue());
    if (type == null) {
      throw new IOException("'" + in.getText() + "' is not a known " + RecordShape.tagOf(face));
    }
    return ((RecordShape) shapes.of(type)).readComponents(in);
  }
}
