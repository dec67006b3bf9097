package dev.reckoner.adapters.persistence;

import static dev.reckoner.adapters.persistence.Samples.DAY;
import static dev.reckoner.adapters.persistence.Samples.NO_MIGRATION;
import static dev.reckoner.adapters.persistence.Samples.bytes;
import static dev.reckoner.adapters.persistence.Samples.commit;
import static dev.reckoner.adapters.persistence.Samples.head;

import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.RowFilter;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.testing.Postgres;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints timings at full size. Its name keeps it out of a build: ask for it with -Dtest. */
class StoreBenchmark {
  private static final int SPAN = 25;
  private static final int COMMITS = Integer.getInteger("commits", 10);

  @Test
  void h2(@TempDir Path directory) {
    measure(Stores.h2(directory), () -> {});
  }

  @Test
  void postgres() {
    String url = Postgres.shared().newDatabase();
    // Autovacuum would do this within a minute.
    measure(Samples.postgres(url), () -> Postgres.shared().administer(url, "analyze"));
  }

  private static void measure(Stores stores, Runnable afterFilling) {
    System.out.println(stores);
    try (Store store = stores.create()) {
      time("append 10,000 rows, 25 MB", () -> append(store, "fill", 10_000, 1, 2500));
      time(
          "append commits of 100,000 rows",
          () -> IntStream.range(0, COMMITS).map(i -> append(store, "price", 4000, SPAN, 60)).sum());
    }
    afterFilling.run();
    try (Store store = stores.open(NO_MIGRATION)) {
      long head = head(store);
      LocalDate today = DAY.plusDays(head * SPAN + SPAN - 1);
      LocalDate earlier = today.minusDays((long) COMMITS * SPAN / 2);
      Map<String, RowFilter> filters = new LinkedHashMap<>();
      filters.put("the last day", new RowFilter("price", Set.of(), today, today, 0, head));
      filters.put(
          "the last commit",
          new RowFilter("price", Set.of(), LocalDate.MIN, LocalDate.MAX, head - 1, head));
      filters.put(
          "one subject",
          new RowFilter("price", Set.of("S7"), LocalDate.MIN, LocalDate.MAX, 0, head));
      filters.put(
          "the last day of 200 subjects",
          new RowFilter("price", subjects(200), today, today, 0, head));
      filters.put(
          "the last day of 3,000 subjects",
          new RowFilter("price", subjects(3000), today, today, 0, head));
      filters.put(
          "a day half-way back", new RowFilter("price", Set.of(), earlier, earlier, 0, head));
      filters.forEach(
          (name, filter) -> {
            time("rows: " + name, () -> store.rows(filter).size());
            time("lastDay: " + name, () -> store.lastDay(filter).orElseThrow());
          });
      time(
          "lastDay: all",
          () ->
              store
                  .lastDay(new RowFilter("price", Set.of(), LocalDate.MIN, LocalDate.MAX, 0, head))
                  .orElseThrow());
      time("append 200 rows", () -> append(store, "price", 200, 1, 60));
      time("append 20,000 rows", () -> append(store, "price", 4000, 5, 60));
      time("append one body of 200 MB", () -> append(store, "file", 1, 1, 200_000_000));
      time("read it", () -> store.rowsOf(head + 3, head + 3).get(0).body().length);
    }
  }

  private static Set<String> subjects(int count) {
    return IntStream.range(0, count).mapToObj(i -> "S" + i).collect(Collectors.toSet());
  }

  private static int append(Store store, String kind, int subjects, int days, int size) {
    long number = head(store) + 1;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < subjects * days; i++) {
      LocalDate day = DAY.plusDays(number * SPAN + i % days);
      rows.add(new Row(number, i, kind, "S" + i / days, day, day, bytes(i, size)));
    }
    store.append(commit(number), rows);
    return rows.size();
  }

  private static void time(String what, Supplier<Object> work) {
    long start = System.nanoTime();
    Object result = work.get();
    System.out.printf(
        Locale.ROOT, "%7d ms  %s (%s)%n", (System.nanoTime() - start) / 1_000_000, what, result);
  }
}
