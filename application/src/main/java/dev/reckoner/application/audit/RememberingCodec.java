package dev.reckoner.application.audit;

import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Codec;
import dev.reckoner.domain.methodology.Checkpoint;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Decodes a body once for as long as its row is in memory: each day's replay reads last month's
 * values again.
 */
final class RememberingCodec implements Codec {
  private final Codec codec;

  // An array is its own identity, which is the key that is wanted.
  private final Map<Object, Object> decoded = Collections.synchronizedMap(new WeakHashMap<>());

  RememberingCodec(Codec codec) {
    this.codec = codec;
  }

  @Override
  public byte[] encode(Object entry) {
    return codec.encode(entry);
  }

  @Override
  public <T> T decode(byte[] body, Class<T> type) {
    if (type != Values.class && type != Checkpoint.class) {
      return codec.decode(body, type);
    }
    Object entry = decoded.get(body);
    if (entry == null) {
      entry = codec.decode(body, type);
      decoded.put(body, entry);
    }
    return type.cast(entry);
  }
}
