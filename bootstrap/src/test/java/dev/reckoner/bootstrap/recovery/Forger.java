package dev.reckoner.bootstrap.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.adapters.persistence.Stores;
import dev.reckoner.application.audit.CommitRows;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.bootstrap.config.Home;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.InflaterInputStream;

/**
 * Changes a ledger as someone would who owns the database and knows the format: every hash is made
 * afresh.
 */
final class Forger {

  private final Path store;
  private final List<CommitRows> pages = new ArrayList<>();

  Forger(Path home) {
    store = new Home(home).store();
    try (Store open = Stores.h2(store).openToRead()) {
      CommitRows.all(open, open.head().orElseThrow().number()).forEach(pages::add);
    }
  }

  /** The number of the first commit whose reason has some text. */
  long commit(String reason) {
    return pages.stream()
        .map(CommitRows::commit)
        .filter(commit -> commit.reason().contains(reason))
        .findFirst()
        .orElseThrow()
        .number();
  }

  /** Replaces text in the entries of a kind in one commit, as JSON spells it. */
  Forger replace(long commit, Kind<?> kind, String pattern, String replacement) {
    return change(
        commit,
        row ->
            !row.kind().equals(kind.name())
                ? row
                : new Row(
                    row.commit(),
                    row.position(),
                    row.kind(),
                    row.subject(),
                    row.firstDay(),
                    row.lastDay(),
                    text(row.body()).replaceAll(pattern, replacement).getBytes(UTF_8)));
  }

  Forger remove(long commit, Kind<?> kind) {
    return change(commit, row -> row.kind().equals(kind.name()) ? null : row);
  }

  /** A row that becomes null is removed. */
  Forger change(long commit, UnaryOperator<Row> change) {
    CommitRows page = pages.get((int) commit - 1);
    List<Row> rows = new ArrayList<>();
    page.rows().stream()
        .map(change)
        .filter(Objects::nonNull)
        .forEach(
            row ->
                rows.add(
                    new Row(
                        commit,
                        rows.size(),
                        row.kind(),
                        row.subject(),
                        row.firstDay(),
                        row.lastDay(),
                        row.body())));
    CommitRows forged = CommitRows.whole(page.commit(), rows);
    assertThat(contents(forged)).as("the forgery").isNotEqualTo(contents(page));
    pages.set((int) commit - 1, forged);
    return this;
  }

  Forger rewrite(long commit, Duration shift, String reason) {
    CommitRows page = pages.get((int) commit - 1);
    Commit old = page.commit();
    pages.set(
        (int) commit - 1,
        CommitRows.whole(
            new Commit(
                commit,
                old.at().plus(shift),
                old.actor(),
                old.action(),
                reason,
                old.requestId(),
                "",
                "",
                ""),
            page.rows()));
    return this;
  }

  Forger cutAfter(long commit) {
    pages.subList((int) commit, pages.size()).clear();
    return this;
  }

  private static Commit resealed(Commit old, String digest, String previous, String hash) {
    return new Commit(
        old.number(),
        old.at(),
        old.actor(),
        old.action(),
        old.reason(),
        old.requestId(),
        digest,
        previous,
        hash);
  }

  void write() throws IOException {
    List<CommitRows> sealed = new ArrayList<>();
    String previous = Chain.START;
    for (CommitRows page : pages) {
      Commit old = page.commit();
      String digest = Chain.digest(page.rowHashes());
      String hash = Chain.hashOf(resealed(old, digest, previous, ""));
      sealed.add(CommitRows.whole(resealed(old, digest, previous, hash), page.rows()));
      previous = hash;
    }
    Files.delete(store.resolve("ledger.mv.db"));
    Files.delete(store.resolve("ledger.head"));
    Stores.h2(store).restore(store.resolve("forging"), sealed, trial -> {});
  }

  private static List<String> contents(CommitRows page) {
    return page.rows().stream().map(row -> text(row.body())).toList();
  }

  private static String text(byte[] body) {
    try (InputStream in =
        body[0] == 1
            ? new InflaterInputStream(new ByteArrayInputStream(body, 1, body.length - 1))
            : new ByteArrayInputStream(body)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
