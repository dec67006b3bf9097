package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.reckoner.application.ledger.Codec;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.fact.Fact;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Writes plain records as JSON, so that equal records give equal bytes.
 *
 * <p>It binds records to Jackson's streams itself, because loading an ObjectMapper would take a
 * large share of a command's start-up.
 */
public final class JsonCodec implements Codec {
  private final JsonFactory json =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();
  private final Shapes shapes;

  /** Takes every type that a component declared as a {@link Fact} may hold. */
  public JsonCodec(List<Class<? extends Fact>> facts) {
    shapes = new Shapes(facts);
  }

  @Override
  public byte[] encode(Object entry) {
    if (entry instanceof byte[] bytes) {
      return bytes;
    }
    Packing body = new Packing();
    try (body;
        JsonGenerator out = json.createGenerator(body)) {
      Shape shape = shapes.of(entry.getClass());
      if (shape instanceof RecordShape record && shapes.isAlternative(entry.getClass())) {
        // It may be read back by its interface.
        record.writeTagged(entry, out);
      } else {
        shape.write(entry, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return body.bytes();
  }

  @Override
  public <T> T decode(byte[] body, Class<T> type) {
    if (type == byte[].class) {
      return type.cast(body);
    }
    Shape shape = shapes.of(type);
    try (JsonParser in = Packing.open(body, json)) {
      in.nextToken();
      Object entry = shape.read(in);
      // Reading to the end is also what checks a deflated body's checksum.
      if (in.nextToken() != null) {
        throw new IOException("something follows its end");
      }
      return type.cast(entry);
    } catch (IOException e) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "a stored "
              + RecordShape.tagOf(type)
              + " cannot be read: "
              + (e instanceof JsonProcessingException bad
                  ? bad.getOriginalMessage()
                  : e.getMessage())
              + "; it is damaged or from a newer version, so run 'reckoner verify', then restore a"
              + " backup or upgrade",
          e);
    }
  }
}
