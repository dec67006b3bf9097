package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A page's rows, decoded. One that cannot be is a discrepancy. */
final class Entries {
  /** A row, and what it says. */
  record Entry<T>(Row row, T value) {}

  private final Commit commit;
  private final Map<String, List<Entry<?>>> byKind = new HashMap<>();

  Entries(CommitRows page, Codec codec) {
    commit = page.commit();
    for (Row row : page.rows()) {
      try {
        Kinds.find(row.kind())
            .ifPresent(
                kind ->
                    byKind
                        .computeIfAbsent(row.kind(), name -> new ArrayList<>())
                        .add(new Entry<>(row, codec.decode(row.body(), kind.type()))));
      } catch (RuntimeException e) {
        throw Discrepancy.in(
            commit,
            row,
            "cannot be read: " + Discrepancy.reasonOf(e).replaceFirst("; it is damaged or .*", ""));
      }
    }
  }

  Commit commit() {
    return commit;
  }

  @SuppressWarnings("unchecked") // Each was decoded as its own kind.
  <T> List<Entry<T>> of(Kind<T> kind) {
    return (List<Entry<T>>) (List<?>) byKind.getOrDefault(kind.name(), List.of());
  }
}
