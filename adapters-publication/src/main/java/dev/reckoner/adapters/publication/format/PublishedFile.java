package dev.reckoner.adapters.publication.format;

import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** One file of a message. Its bytes are made as they are written, and are the same each time. */
public final class PublishedFile {
  private final String path;
  private final Content content;

  PublishedFile(String path, Content content) {
    this.path = path;
    this.content = content;
  }

  /** Relative to the message's folder, and safe on any file system. */
  public String path() {
    return path;
  }

  /** Neither flushes nor closes the stream. */
  public Checksum writeTo(OutputStream out) throws IOException {
    Checksum.Meter meter = new Checksum.Meter(out);
    content.writeTo(meter);
    return meter.checksum();
  }

  public Checksum checksum() throws IOException {
    return writeTo(OutputStream.nullOutputStream());
  }

  /** Accepts what an earlier delivery left at a place only if it is this very file. */
  public Checksum confirm(InputStream delivered, String place) throws IOException {
    Checksum checksum = checksum();
    if (!checksum.equals(Checksum.of(delivered))) {
      throw Refusal.of(
          place
              + " exists with other content, and a delivered file is never changed; move it away to"
              + " have it written again");
    }
    return checksum;
  }

  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
