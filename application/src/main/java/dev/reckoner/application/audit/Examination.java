package dev.reckoner.application.audit;

import dev.reckoner.application.delivery.Messages;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.SetBack;
import dev.reckoner.application.ledger.Store;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a ledger, or over an extract of one: each commit is proved, read and replayed
 * before the next.
 */
final class Examination {
  private final Codec codec;
  private final List<Anchor> anchors;
  private final boolean extract;
  private final ChainCheck chain;
  private final InputCheck inputs;
  private final Tally tally = new Tally();
  private final @Nullable Replay replay;
  private final Set<String> unknownKinds = new TreeSet<>();
  private @Nullable Commit sound;
  private long entries;
  private long messages;

  private Examination(
      @Nullable RecentRows store, Codec codec, List<Anchor> anchors, @Nullable Period period) {
    this.codec = new RememberingCodec(codec);
    this.anchors = anchors;
    extract = period != null;
    chain = new ChainCheck(anchors);
    inputs = new InputCheck(period == null ? Period.ALWAYS : period);
    replay =
        store == null
            ? null
            : new Replay(
                store, this.codec, period == null ? Period.ALWAYS : period, extract, tally);
  }

  /** A whole ledger, as of its head when this begins. */
  static VerificationReport ofLedger(
      Store store, Codec codec, List<Anchor> anchors, boolean chainOnly) {
    long head = store.head().map(Commit::number).orElse(0L);
    return new Examination(
            chainOnly ? null : new RecentRows(store, rows -> {}), codec, anchors, null)
        .run(CommitRows.all(store, head), () -> refuseStrays(store, head));
  }

  /** Some rows of a ledger, with all of its commits. */
  static VerificationReport ofExtract(
      List<CommitRows> pages, Codec codec, List<Anchor> anchors, Period period) {
    return new Examination(
            new RecentRows(MemoryStore.of(pages), rows -> {}), codec, anchors, period)
        .run(pages, () -> {});
  }

  /** Only replays an extract, to learn which of its rows that reads. */
  static void rehearse(
      List<CommitRows> pages, Codec codec, Period period, Consumer<List<Row>> onRead) {
    Codec remembering = new RememberingCodec(codec);
    Replay replay =
        new Replay(
            new RecentRows(MemoryStore.of(pages), onRead), remembering, period, true, new Tally());
    pages.forEach(
        page ->
            guarded(
                "commit " + page.commit().number(),
                () -> replay.accept(page, new Entries(page, remembering))));
    guarded("the history that stands", replay::end);
  }

  private VerificationReport run(Iterable<CommitRows> pages, Runnable afterLast) {
    String finding = null;
    try {
      pages.forEach(this::examine);
      afterLast.run();
      chain.end();
      if (replay != null) {
        guarded("the history that stands", replay::end);
      }
    } catch (Discrepancy discrepancy) {
      finding = discrepancy.getMessage();
    }
    List<String> warnings =
        unknownKinds.isEmpty()
            ? List.of()
            : List.of(
                "entries of the kinds "
                    + String.join(", ", unknownKinds)
                    + " were proved but not read, as this version does not know them");
    return new VerificationReport(
        sound == null ? 0 : sound.number(),
        sound == null ? Chain.START : sound.hash(),
        entries,
        inputs.files(),
        tally.levels.sum(),
        tally.superseded.sum(),
        tally.checkpoints.sum(),
        messages,
        warnings,
        finding);
  }

  private void examine(CommitRows page) {
    chain.link(page.commit());
    try {
      ChainCheck.prove(page, extract);
    } catch (Discrepancy broken) {
      // A digest cannot say which entry changed, but reading them often can.
      try {
        read(page);
      } catch (Discrepancy which) {
        throw new Discrepancy(broken.getMessage() + ". In " + which.getMessage());
      }
      throw broken;
    }
    read(page);
    sound = page.commit();
    entries += page.rows().size();
    messages += page.rows(Messages.KIND).size();
    page.rows().stream()
        .map(Row::kind)
        .filter(kind -> Kinds.find(kind).isEmpty())
        .forEach(unknownKinds::add);
  }

  private void read(CommitRows page) {
    guarded(
        "commit " + page.commit().number(),
        () -> {
          Entries decoded = new Entries(page, codec);
          checkInstallation(decoded);
          checkSetBack(decoded);
          inputs.accept(decoded);
          if (replay != null) {
            replay.accept(page, decoded);
          }
        });
  }

  private void checkInstallation(Entries decoded) {
    List<Entries.Entry<Installation>> found = decoded.of(Installation.KIND);
    if (found.size() != (decoded.commit().number() == 1 ? 1 : 0)) {
      throw Discrepancy.in(
          decoded.commit(), "the first commit, and no other, must name the installation");
    }
    for (Anchor anchor : anchors) {
      if (!found.isEmpty()
          && anchor.installation() != null
          && !anchor.installation().equals(found.get(0).value().id())) {
        throw new Discrepancy(
            anchor.source()
                + " is from the installation "
                + anchor.installation()
                + ", but this is "
                + found.get(0).value().id());
      }
    }
  }

  /** The chain lets time go back for the action alone, so the entry must be there, and be true. */
  private static void checkSetBack(Entries decoded) {
    Commit commit = decoded.commit();
    List<Instant> claimed =
        decoded.of(SetBack.KIND).stream().map(each -> each.value().to()).toList();
    if (!claimed.equals(
        commit.action().equals(SetBack.ACTION) ? List.of(commit.at()) : List.of())) {
      throw Discrepancy.in(commit, "its action and its entries disagree on setting the clock back");
    }
  }

  /** Forged entries can hold anything, so whatever they make the engine throw is a finding. */
  private static void guarded(String what, Runnable step) {
    try {
      step.run();
    } catch (Discrepancy discrepancy) {
      throw discrepancy;
    } catch (RuntimeException e) {
      throw new Discrepancy(what + " cannot be replayed: " + Discrepancy.reasonOf(e));
    }
  }

  private static void refuseStrays(Store store, long head) {
    for (Commit stray : store.commits(Long.MIN_VALUE, 0)) {
      throw Discrepancy.in(stray, "it is outside the chain, which starts at 1");
    }
    List<Row> outside = new ArrayList<>(store.rowsOf(Long.MIN_VALUE, 0));
    outside.addAll(store.rowsOf(head + 1, Long.MAX_VALUE));
    // The agent may have gone on committing meanwhile.
    long latest = store.head().map(Commit::number).orElse(0L);
    for (Row row : outside) {
      if (row.commit() < 1 || row.commit() > latest) {
        throw new Discrepancy(
            "commit "
                + row.commit()
                + " is missing, but has an entry ("
                + (row.kind() + " " + row.subject()).strip()
                + ")");
      }
    }
  }
}
