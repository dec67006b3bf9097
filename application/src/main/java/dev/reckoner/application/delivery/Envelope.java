package dev.reckoner.application.delivery;

import dev.reckoner.application.ledger.Commit;

/**
 * A message on its way.
 *
 * @param id the same at every delivery, and sorts in the order of publication: "00000042-001"
 * @param commit the commit that froze it, whose hash was then the head of the chain
 */
public record Envelope(
    String id, String installation, boolean sandbox, Commit commit, Message message) {}
