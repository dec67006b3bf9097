package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Place;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.RowFilter;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Who did what, when and why. */
public final class AuditTrail {
  private static final int LARGEST_PAGE = 10_000;
  private static final int BATCH = 500;

  /**
   * What to look for; each null matches all. Letter case plays no part.
   *
   * @param from included
   * @param to included
   * @param text part of the actor, action, reason, request id or hash
   * @param subject a series, index, case or the like, about which the commit has an entry
   * @param before only commits with lower numbers, to go on from an earlier page
   */
  public record Query(
      @Nullable String actor,
      @Nullable String action,
      @Nullable Instant from,
      @Nullable Instant to,
      @Nullable String text,
      @Nullable String subject,
      @Nullable Long before,
      int limit) {}

  /**
   * Commits, the latest first.
   *
   * @param nextBefore what gives the next page; null on the last
   */
  public record Found(List<Commit> commits, @Nullable Long nextBefore) {}

  /** One entry of a commit, in words. Credentials are never shown. */
  public record Line(
      int position,
      String kind,
      String subject,
      LocalDate firstDay,
      LocalDate lastDay,
      int bytes,
      String summary) {}

  /** A commit and all that it recorded. */
  public record Detail(Commit commit, List<Line> entries) {}

  private final Store store;
  private final Codec codec;

  public AuditTrail(Store store, Codec codec) {
    this.store = store;
    this.codec = codec;
  }

  public Found search(Request request, Query query) {
    request.require(Permission.AUDIT);
    if (query.limit() < 1 || query.limit() > LARGEST_PAGE) {
      throw Refusal.of(
          "a page cannot have " + query.limit() + " commits; ask for 1 to " + LARGEST_PAGE);
    }
    if (query.from() != null && query.to() != null && query.from().isAfter(query.to())) {
      throw Refusal.of(
          "the search starts at "
              + PublicationTime.text(query.from())
              + ", after its end; swap the two");
    }
    long head = store.head().map(Commit::number).orElse(0L);
    long last = query.before() == null ? head : Math.min(head, Math.max(1, query.before()) - 1);
    Set<Long> about = query.subject() == null ? null : commitsAbout(query.subject().strip(), last);
    List<Commit> found = new ArrayList<>();
    for (; last > 0; last -= BATCH) {
      List<Commit> batch = store.commits(Math.max(1, last - BATCH + 1), last);
      for (int i = batch.size() - 1; i >= 0; i--) {
        Commit commit = batch.get(i);
        if (matches(query, commit) && (about == null || about.contains(commit.number()))) {
          if (found.size() == query.limit()) {
            return new Found(found, found.get(found.size() - 1).number());
          }
          found.add(commit);
        }
      }
    }
    return new Found(found, null);
  }

  public Detail commit(Request request, long number) {
    request.require(Permission.AUDIT);
    Commit commit =
        store.commits(number, number).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.of(
                        Refusal.Kind.NOT_FOUND,
                        "there is no commit " + number + "; check the list",
                        Remedy.Use.AUDIT));
    return new Detail(
        commit,
        store.rowsOf(number, number).stream()
            .map(
                row ->
                    new Line(
                        row.position(),
                        row.kind(),
                        row.subject(),
                        row.firstDay(),
                        row.lastDay(),
                        row.body().length,
                        Kinds.summaryOf(row, codec)))
            .toList());
  }

  private Set<Long> commitsAbout(String subject, long upTo) {
    Set<String> spellings =
        Set.copyOf(
            List.of(subject, subject.toUpperCase(Locale.ROOT), subject.toLowerCase(Locale.ROOT)));
    return Kinds.ALL.stream()
        .flatMap(
            kind ->
                store
                    .places(
                        new RowFilter(
                            kind.name(), spellings, Ledger.EARLIEST, Ledger.LATEST, 0, upTo))
                    .stream())
        .map(Place::commit)
        .collect(Collectors.toSet());
  }

  private static boolean matches(Query query, Commit commit) {
    return (query.actor() == null
            || commit.actor().equalsIgnoreCase(query.actor())
            || commit.actor().equalsIgnoreCase("(" + query.actor() + ")"))
        && (query.action() == null
            || (lower(commit.action()) + " ").startsWith(lower(query.action()).strip() + " "))
        && (query.from() == null || !commit.at().isBefore(query.from()))
        && (query.to() == null || !commit.at().isAfter(query.to()))
        && (query.text() == null
            || lower(
                    String.join(
                        "\n",
                        commit.actor(),
                        commit.action(),
                        commit.reason(),
                        commit.requestId(),
                        commit.hash()))
                .contains(lower(query.text())));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
