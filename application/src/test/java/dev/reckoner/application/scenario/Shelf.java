package dev.reckoner.application.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.ledger.Codec;
import java.util.ArrayList;
import java.util.List;

/** A codec that keeps each entry as it is, and gives its place on the shelf as its bytes. */
final class Shelf implements Codec {
  private final List<Object> entries = new ArrayList<>();

  @Override
  public synchronized byte[] encode(Object entry) {
    entries.add(entry);
    return Integer.toString(entries.size() - 1).getBytes(UTF_8);
  }

  @Override
  public synchronized <T> T decode(byte[] body, Class<T> type) {
    return type.cast(entries.get(Integer.parseInt(new String(body, UTF_8))));
  }
}
