package dev.reckoner.application.knowledge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Spreads work on families of indices over the cores. */
public final class Families {
  /** Looking through to the leaves recurses once for each level of nesting. */
  private static final long STACK_BYTES = 256L << 20;

  private Families() {}

  /** Hands over the results in order, on the caller's thread, holding only a few at a time. */
  public static <F, T> void each(List<F> families, Function<F, T> work, Consumer<T> receiver) {
    int threads =
        Math.max(1, Math.min(families.size(), Runtime.getRuntime().availableProcessors()));
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(null, task, "recalculation", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<CompletableFuture<T>> running = new ArrayDeque<>();
      for (F family : families) {
        running.add(CompletableFuture.supplyAsync(() -> work.apply(family), pool));
        if (running.size() > 4 * threads) {
          receiver.accept(BackgroundTask.resultOf(running.remove()));
        }
      }
      running.forEach(result -> receiver.accept(BackgroundTask.resultOf(result)));
    } finally {
      // Never shutdownNow: an interrupt closes an H2 database for every thread.
      pool.shutdown();
    }
  }
}
