package dev.reckoner.application.ledger;

import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Remembers the last few reads of all subjects over a period. Each cycle asks for nearly the same
 * days as the one before, so a running agent need only read the commits that have come since.
 */
final class Windows {
  private static final int KEPT = 6;

  private record Dated(LocalDate lastDay, Recorded<?> recorded) {}

  private record Window(LocalDate from, long upTo, List<Dated> entries) {}

  private final Store store;
  private final Codec codec;
  private final Map<List<Object>, SoftReference<Window>> kept = new LinkedHashMap<>();

  Windows(Store store, Codec codec) {
    this.store = store;
    this.codec = codec;
  }

  @SuppressWarnings("unchecked") // Entries are kept under their own kind.
  <T> List<Recorded<T>> read(Kind<T> kind, LocalDate from, LocalDate to, long upTo) {
    List<Object> key = List.of(kind, to);
    Window known =
        find(key)
            .filter(window -> !window.from().isAfter(from) && window.upTo() <= upTo)
            .orElse(new Window(from, 0, List.of()));
    List<Dated> entries = new ArrayList<>(known.entries());
    entries.removeIf(entry -> entry.lastDay().isBefore(from));
    if (known.upTo() < upTo) {
      for (Row row :
          store.rows(new RowFilter(kind.name(), Set.of(), from, to, known.upTo(), upTo))) {
        entries.add(
            new Dated(
                row.lastDay(),
                new Recorded<>(
                    row.commit(),
                    row.position(),
                    row.subject(),
                    codec.decode(row.body(), kind.type()))));
      }
    }
    keep(key, new Window(from, upTo, entries));
    return entries.stream().map(entry -> (Recorded<T>) entry.recorded()).toList();
  }

  private synchronized Optional<Window> find(List<Object> key) {
    return Optional.ofNullable(kept.get(key)).map(SoftReference::get);
  }

  private synchronized void keep(List<Object> key, Window window) {
    kept.remove(key);
    kept.put(key, new SoftReference<>(window));
    if (kept.size() > KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
  }
}
