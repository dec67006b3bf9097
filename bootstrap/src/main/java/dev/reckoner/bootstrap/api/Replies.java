package dev.reckoner.bootstrap.api;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Keeps the replies that were used last, up to a size. */
final class Replies {
  /** What an entry costs beside its body, roughly. */
  private static final int OVERHEAD = 1000;

  private final long capacity;
  private final Map<String, Reply> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long size;

  Replies(long capacity) {
    this.capacity = capacity;
  }

  synchronized Optional<Reply> find(String key) {
    return Optional.ofNullable(kept.get(key));
  }

  synchronized void keep(String key, Reply reply) {
    if (weight(key, reply) <= capacity / 4 && kept.putIfAbsent(key, reply) == null) {
      size += weight(key, reply);
      for (Iterator<Map.Entry<String, Reply>> oldest = kept.entrySet().iterator();
          size > capacity;
          oldest.remove()) {
        Map.Entry<String, Reply> entry = oldest.next();
        size -= weight(entry.getKey(), entry.getValue());
      }
    }
  }

  private static long weight(String key, Reply reply) {
    return (long) OVERHEAD + key.length() + reply.body().length;
  }
}
