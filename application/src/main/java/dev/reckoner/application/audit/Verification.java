package dev.reckoner.application.audit;

import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.domain.governance.Permission;
import java.util.List;

/**
 * Checks the chain, and replays every level that was ever published. It writes nothing, and holds
 * up no writer.
 */
public final class Verification {
  private final Store store;
  private final Codec codec;

  public Verification(Store store, Codec codec) {
    this.store = store;
    this.codec = codec;
  }

  /** Each anchor must be on the chain. */
  public VerificationReport verify(Request request, List<Anchor> anchors) {
    request.require(Permission.AUDIT);
    return Examination.ofLedger(store, codec, anchors, false);
  }

  /** As {@link #verify}, but no level is replayed. */
  public VerificationReport verifyChain(Request request, List<Anchor> anchors) {
    request.require(Permission.AUDIT);
    return Examination.ofLedger(store, codec, anchors, true);
  }
}
