package dev.reckoner.adapters.persistence;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Collects a body: as it is while it is short, and otherwise deflated behind a marker. */
final class Packing extends OutputStream {
  private static final int LONGEST_PLAIN = 1024;
  private static final int BUFFER = 8192;
  // No JSON text starts with this byte.
  private static final byte DEFLATED = 1;

  private final ByteArrayOutputStream body = new ByteArrayOutputStream(256);
  private OutputStream sink = body;
  private @Nullable Deflater deflater;

  static JsonParser open(byte[] body, JsonFactory json) throws IOException {
    if (body.length == 0 || body[0] != DEFLATED) {
      return json.createParser(body);
    }
    return json.createParser(
        new InflaterInputStream(new ByteArrayInputStream(body, 1, body.length - 1)));
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (deflater == null && body.size() + length > LONGEST_PLAIN) {
      byte[] start = body.toByteArray();
      body.reset();
      body.write(DEFLATED);
      deflater = new Deflater(Deflater.BEST_SPEED);
      sink = new DeflaterOutputStream(body, deflater, BUFFER);
      sink.write(start);
    }
    sink.write(bytes, offset, length);
  }

  @Override
  public void close() throws IOException {
    sink.close();
    if (deflater != null) {
      deflater.end();
    }
  }

  /** The whole body, once closed. */
  byte[] bytes() {
    return body.toByteArray();
  }
}
