package dev.reckoner.application.audit;

import dev.reckoner.application.knowledge.CheckpointBook;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.RowFilter;
import dev.reckoner.application.ledger.Store;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The ledger as far as a replay has come, with the latest values, levels and checkpoints in memory.
 * A database asked for "since last month, as of commit N" wades through all later rows, which would
 * make a replay quadratic.
 */
final class RecentRows implements Store {
  private static final Set<String> KINDS =
      Set.of(Values.KIND.name(), Levels.KIND.name(), CheckpointBook.KIND.name());

  /** What no replay has asked for in this many commits is dropped. */
  private static final int TURN = 64;

  /**
   * Kept before the earliest day asked for, as the next month's replays may reach a little further
   * back.
   */
  private static final int SPARE_DAYS = 45;

  private final Store whole;
  private final Consumer<List<Row>> onRead;
  private final MemoryStore recent = new MemoryStore();
  private final Map<String, LocalDate> completeFrom = new ConcurrentHashMap<>();
  private final Map<String, LocalDate> askedFrom = new ConcurrentHashMap<>();

  RecentRows(Store whole, Consumer<List<Row>> onRead) {
    this.whole = whole;
    this.onRead = onRead;
  }

  /** Takes the next commit, which the whole store has already. */
  @Override
  public void append(Commit commit, List<Row> rows) {
    if (commit.number() % TURN == 0) {
      askedFrom.forEach(
          (kind, day) ->
              recent.forget(
                  kind, completeFrom.merge(kind, day.minusDays(SPARE_DAYS), RecentRows::later)));
      askedFrom.clear();
    }
    recent.append(commit, rows.stream().filter(row -> KINDS.contains(row.kind())).toList());
  }

  @Override
  public List<Row> rows(RowFilter filter) {
    boolean atHand =
        KINDS.contains(filter.kind())
            && !filter.from().isBefore(completeFrom.getOrDefault(filter.kind(), LocalDate.MIN));
    // A look-back to one stale series, which reads all of it, must not keep every other row in
    // memory.
    if (atHand && !filter.from().equals(Ledger.EARLIEST)) {
      askedFrom.merge(
          filter.kind(), filter.from(), (one, other) -> one.isBefore(other) ? one : other);
    }
    List<Row> rows = (atHand ? recent : whole).rows(filter);
    onRead.accept(rows);
    return rows;
  }

  @Override
  public Optional<Commit> head() {
    return recent.head();
  }

  @Override
  public List<Commit> commits(long from, long to) {
    return recent.commits(from, to);
  }

  @Override
  public Optional<Commit> commitAt(Instant instant) {
    return recent.commitAt(instant);
  }

  @Override
  public Optional<Commit> commitOfRequest(String requestId) {
    return recent.commitOfRequest(requestId);
  }

  @Override
  public List<Row> rowsOf(long from, long to) {
    return whole.rowsOf(from, to);
  }

  @Override
  public Optional<LocalDate> lastDay(RowFilter filter) {
    return whole.lastDay(filter);
  }

  @Override
  public void close() {}

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
