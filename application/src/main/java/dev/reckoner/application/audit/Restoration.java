package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.domain.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts a backup into an empty store, once it has been verified. */
public final class Restoration {
  /** A store that holds nothing yet. */
  @FunctionalInterface
  public interface EmptyStore {
    /**
     * Shows a trial copy to a check, and only if that returns takes the ledger in, all or nothing.
     */
    void fill(Iterable<CommitRows> pages, Consumer<Store> check);
  }

  private final Archives archives;
  private final Codec codec;

  public Restoration(Archives archives, Codec codec) {
    this.archives = archives;
    this.codec = codec;
  }

  /**
   * There is nobody to sign in yet, and no commit is added: the chain's head stays the same.
   *
   * @param chainOnly whether to spare the replay
   */
  public VerificationReport restore(
      Path file, List<Anchor> anchors, boolean chainOnly, EmptyStore target) {
    try (Archives.Archive backup = archives.open(file)) {
      Label label = backup.label();
      if (label.scope() != null) {
        throw Refusal.of(
            file + " is an evidence pack, which holds only part of a ledger; give a backup");
      }
      List<Anchor> all = Stream.concat(anchors.stream(), Stream.of(label.anchor())).toList();
      List<VerificationReport> reports = new ArrayList<>();
      target.fill(
          ChainCheck.checked(Kinds.knownOnly(backup.pages(), file)),
          trial -> {
            VerificationReport report = Examination.ofLedger(trial, codec, all, chainOnly);
            if (report.finding() != null) {
              throw new Discrepancy(report.finding());
            }
            reports.add(report);
          });
      return reports.get(0);
    } catch (Discrepancy discrepancy) {
      throw Refusal.of(
          "nothing was restored, as "
              + file
              + " does not verify: "
              + discrepancy.getMessage()
              + ". Restore another backup");
    }
  }
}
