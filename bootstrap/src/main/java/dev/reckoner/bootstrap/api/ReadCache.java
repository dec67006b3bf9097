package dev.reckoner.bootstrap.api;

import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps answers for as long as they must hold: until the next commit, or the next day in New York,
 * when levels become official. Of many clients that ask the same at once, one does the work.
 */
final class ReadCache {
  private static final long KEPT_BYTES = 32_000_000;

  private record Era(
      long commit,
      LocalDate day,
      Replies replies,
      Map<String, CompletableFuture<Reply>> underWay) {}

  private final Ledger ledger;
  private @Nullable Era era;

  ReadCache(Ledger ledger) {
    this.ledger = ledger;
  }

  Reply get(String question, Supplier<Reply> work) {
    Era now = era(ledger.view().commit(), PublicationTime.dayOf(ledger.now()));
    Optional<Reply> kept = now.replies().find(question);
    if (kept.isPresent()) {
      return kept.get();
    }
    CompletableFuture<Reply> mine = new CompletableFuture<>();
    CompletableFuture<Reply> first = now.underWay().putIfAbsent(question, mine);
    if (first != null) {
      // If the first fails, each finds out why for itself.
      return Optional.ofNullable(first.exceptionally(failure -> null).join()).orElseGet(work);
    }
    try {
      Reply reply = work.get();
      now.replies().keep(question, reply);
      mine.complete(reply);
      return reply;
    } finally {
      mine.cancel(false);
      now.underWay().remove(question);
    }
  }

  private synchronized Era era(long commit, LocalDate day) {
    if (era == null || commit > era.commit() || !day.equals(era.day())) {
      era = new Era(commit, day, new Replies(KEPT_BYTES), new ConcurrentHashMap<>());
    }
    return era;
  }
}
