package dev.reckoner.adapters.publication.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.reckoner.application.delivery.Envelope;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.domain.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Says what a message is and which files make it up. */
final class Manifest {
  private static final JsonFactory JSON = new JsonFactory();

  private Manifest() {}

  static void write(Parcel parcel, Map<String, Checksum> files, OutputStream out)
      throws IOException {
    Envelope envelope = parcel.envelope();
    Message message = envelope.message();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json =
        JSON.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
      json.writeStartObject();
      json.writeStringField("id", envelope.id());
      json.writeStringField("kind", Words.of(message.kind()));
      json.writeStringField("date", message.date().toString());
      json.writeStringField("title", parcel.title());
      json.writeStringField("installation", envelope.installation());
      json.writeBooleanField("sandbox", envelope.sandbox());
      json.writeStringField("statement", parcel.statement());
      json.writeNumberField("commit", envelope.commit().number());
      json.writeStringField("committedAt", envelope.commit().at().toString());
      json.writeStringField("chainHead", envelope.commit().hash());
      json.writeArrayFieldStart("indices");
      for (String index : message.indices()) {
        json.writeString(index);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("files");
      for (Map.Entry<String, Checksum> file : files.entrySet()) {
        json.writeStartObject();
        json.writeStringField("path", file.getKey());
        json.writeNumberField("size", file.getValue().size());
        json.writeStringField("sha256", file.getValue().sha256());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
