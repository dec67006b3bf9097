package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.governance.Permission;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Copies the whole ledger as of one commit, while others go on writing. */
public final class Backups {
  private final Ledger ledger;
  private final Archives archives;

  public Backups(Ledger ledger, Archives archives) {
    this.ledger = ledger;
    this.archives = archives;
  }

  /** The chain is checked on the way, so that a broken one never replaces a good backup. */
  public Label write(Request request, OutputStream out) throws IOException {
    // It holds the hashes of passwords and tokens.
    request.require(Permission.BACK_UP);
    View view = ledger.view();
    Label label = Label.of(view, ledger.now(), null);
    try {
      archives.write(
          label, ChainCheck.checked(CommitRows.all(ledger.store(), view.commit())), Map.of(), out);
    } catch (Discrepancy broken) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "no backup was taken, as the store is damaged: "
              + broken.getMessage()
              + ". Keep the store as it is, and before you restore an earlier backup, verify it",
          Remedy.Use.VERIFY);
    }
    return label;
  }
}
