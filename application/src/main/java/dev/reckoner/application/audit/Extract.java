package dev.reckoner.application.audit;

import dev.reckoner.application.cycle.Raised;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Messages;
import dev.reckoner.application.intake.Fetch;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.SourceFiles;
import dev.reckoner.application.knowledge.Calculation;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.CheckpointBook;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.SetBack;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.oversight.AdjustmentEvents;
import dev.reckoner.application.oversight.Proposal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Chooses the rows of an evidence pack. A kind that is not named here, such as a credential's, is
 * never chosen.
 */
final class Extract {
  /** What arrives or is announced this soon after a period still concerns its last days. */
  private static final int AFTERMATH_DAYS = 14;

  private final Codec codec;
  private final Period period;
  private final Period withAftermath;
  private final Relevance relevance;
  private final Set<String> cases = new HashSet<>();
  private final Set<String> matters = new HashSet<>();
  private final Set<List<Object>> chosen = ConcurrentHashMap.newKeySet();

  private Extract(Codec codec, Period period, Relevance relevance) {

    this.codec = codec;
    this.period = period;
    this.withAftermath = new Period(period.from(), period.to().plusDays(AFTERMATH_DAYS));
    this.relevance = relevance;
  }

  /** Every commit up to a view's, showing only the chosen rows. */
  static List<CommitRows> of(
      Store store, Codec codec, View view, Relevance relevance, Period period) {
    Extract extract = new Extract(codec, period, relevance);
    extract.findMatters(view);
    List<CommitRows> candidates = new ArrayList<>();
    for (CommitRows page : ChainCheck.checked(CommitRows.all(store, view.commit()))) {
      candidates.add(extract.candidates(page));
    }
    // Only the replay knows how far back a carried price or an opening checkpoint lies, so it is
    // asked.
    Examination.rehearse(candidates, codec, period, rows -> rows.forEach(extract::choose));
    Set<String> files = extract.filesOf(candidates);
    return candidates.stream()
        .map(
            page ->
                extract.needsReading(page, files)
                    ? CommitRows.of(store, page.commit().number())
                        .showing(row -> extract.isShown(row, files))
                    : page.showing(row -> false))
        .toList();
  }

  private void findMatters(View view) {
    for (Recorded<ErrorCase> recorded : view.all(Cases.KIND)) {
      ErrorCase each = recorded.entry();
      if (relevance.of(each)) {
        cases.add(each.id());
        if (each.hold() == null || !each.hold().from().isAfter(period.to())) {
          matters.add(each.id());
        }
      }
    }
    matters.addAll(Decisions.bearingOn(view, relevance, period));
  }

  /**
   * Chooses what belongs for certain, and keeps what the replay may yet ask for. Hashes are worked
   * out again later.
   */
  private CommitRows candidates(CommitRows page) {
    boolean publishes =
        Stream.of(Levels.KIND, CheckpointBook.KIND)
            .flatMap(kind -> page.rows(kind).stream())
            .anyMatch(row -> relevance.ofIndex(row.subject()) && period.overlaps(row));
    boolean decides = page.rows().stream().anyMatch(this::isDecision);
    List<Row> kept = new ArrayList<>();
    for (Row row : page.rows()) {
      if (belongs(row, publishes, decides)) {
        choose(row);
        kept.add(row);
      } else if (isDated(row) || is(row, Receipt.KIND)) {
        kept.add(row);
      } else if (is(row, SourceFiles.KIND)) {
        // Its place is enough for now.
        kept.add(
            new Row(
                row.commit(),
                row.position(),
                row.kind(),
                row.subject(),
                row.firstDay(),
                row.lastDay(),
                new byte[0]));
      }
    }
    return new CommitRows(page.commit(), kept, List.of());
  }

  private boolean belongs(Row row, boolean publishes, boolean decides) {
    if (is(row, Facts.RULES) || is(row, Facts.MARKET)) {
      return codec.decode(row.body(), Facts.Statement.class).items().stream()
          .anyMatch(item -> relevance.of(item.fact()));
    }
    if (is(row, Messages.KIND)) {
      if (!row.subject().equals(Words.of(Message.Kind.NOTICE))
          || !(decides || withAftermath.overlaps(row))) {
        return false;
      }
      List<String> indices = codec.decode(row.body(), Message.class).indices();
      return indices.isEmpty() || relevance.ofAny(indices);
    }
    if (is(row, Receipt.KIND)) {
      return withAftermath.overlaps(row) && codec.decode(row.body(), Receipt.class).isRefused();
    }
    return is(row, Installation.KIND)
        || is(row, SetBack.KIND)
        || is(row, Cases.POLICY)
        || (is(row, Calculation.KIND) && publishes)
        || ((is(row, Cases.KIND) || is(row, Cases.VERDICTS)) && cases.contains(row.subject()))
        || (is(row, Fetch.Failure.KIND) && withAftermath.overlaps(row))
        || ((is(row, Raised.KIND) || is(row, AdjustmentEvents.CLOSED))
            && withAftermath.overlaps(row)
            && relevance.ofIndex(codec.decode(row.body(), Raised.class).need().index()))
        || isDecision(row)
        || (isDated(row) && period.overlaps(row));
  }

  private boolean isDecision(Row row) {
    return Decisions.KINDS.contains(row.kind()) && matters.contains(row.subject());
  }

  private boolean isDated(Row row) {
    return is(row, Values.KIND)
        ? relevance.ofSeries(row.subject())
        : (is(row, Levels.KIND) || is(row, CheckpointBook.KIND))
            && relevance.ofIndex(row.subject());
  }

  /**
   * The hashes of the files behind the chosen inputs. Later values only show that a gap is no
   * delay, and need none.
   */
  private Set<String> filesOf(List<CommitRows> pages) {
    Set<String> files = new HashSet<>();
    for (CommitRows page : pages) {
      Entries entries = new Entries(page.showing(this::isChosen), codec);
      InputCheck.sources(entries, period).forEach((row, hashes) -> files.addAll(hashes));
      entries
          .of(Proposal.KIND)
          .forEach(proposal -> proposal.value().files().forEach(file -> files.add(file.hash())));
      entries.of(Receipt.KIND).forEach(receipt -> files.add(receipt.value().hash()));
    }
    return files;
  }

  private boolean needsReading(CommitRows page, Set<String> files) {
    return page.rows().stream().anyMatch(row -> isShown(row, files));
  }

  private boolean isShown(Row row, Set<String> files) {
    return isChosen(row)
        || (is(row, SourceFiles.KIND) && files.contains(row.subject()))
        || (is(row, Receipt.KIND)
            && files.contains(codec.decode(row.body(), Receipt.class).hash()));
  }

  private void choose(Row row) {
    chosen.add(List.of(row.commit(), row.position()));
  }

  private boolean isChosen(Row row) {
    return chosen.contains(List.<Object>of(row.commit(), row.position()));
  }

  private static boolean is(Row row, Kind<?> kind) {
    return row.kind().equals(kind.name());
  }
}
