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
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints timings at full size. Its name keeps it out of a build: ask for it with -Dtest. */
class StoreBenchmark {
  private static final int SUBJECTS = 5000;
  private static final int DAYS = Integer.getInteger("days", 200);

  @ParameterizedTest
  @ValueSource(strings = {"H2", "PostgreSQL"})
  void measure(String database, @TempDir Path directory) {
    Stores stores =
        database.equals("H2")
            ? Stores.h2(directory)
            : Samples.postgres(Postgres.shared().newDatabase());
    System.out.println(database);
    try (Store store = stores.create()) {
      time("append 10,000 rows, 25 MB", () -> append(store, "fill", 10_000, 2500));
      time(
          "append " + DAYS + " days of 5,000 rows",
          () -> IntStream.range(0, DAYS).map(day -> append(store, "price", SUBJECTS, 60)).sum());
    }
    try (Store store = stores.open(NO_MIGRATION)) {
      long head = head(store);
      LocalDate today = DAY.plusDays(head);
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
          "a day half-way back",
          new RowFilter(
              "price", Set.of(), DAY.plusDays(head / 2), DAY.plusDays(head / 2), 0, head));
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
      time("append 200 rows", () -> append(store, "price", 200, 60));
      time("append 20,000 rows", () -> append(store, "price", 20_000, 60));
      time("append one body of 200 MB", () -> append(store, "file", 1, 200_000_000));
      time("read it", () -> store.rowsOf(head + 3, head + 3).get(0).body().length);
      System.out.println(
          "H2's file, MB: " + directory.resolve("ledger.mv.db").toFile().length() / 1_000_000);
    }
  }

  private static Set<String> subjects(int count) {
    return IntStream.range(0, count).mapToObj(i -> "S" + i).collect(Collectors.toSet());
  }

  private static int append(Store store, String kind, int count, int size) {
    long number = head(store) + 1;
    LocalDate day = DAY.plusDays(number);
    store.append(
        commit(number),
        IntStream.range(0, count)
            .mapToObj(i -> new Row(number, i, kind, "S" + i, day, day, bytes(i, size)))
            .toList());
    return count;
  }

  private static void time(String what, Supplier<Object> work) {
    long start = System.nanoTime();
    Object result = work.get();
    System.out.printf(
        Locale.ROOT, "%7d ms  %s (%s)%n", (System.nanoTime() - start) / 1_000_000, what, result);
  }
}
