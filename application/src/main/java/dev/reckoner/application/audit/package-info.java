/** Proof of what was published: the audit trail, verification, evidence packs and backups. */
@NullMarked
package dev.reckoner.application.audit;

import org.jspecify.annotations.NullMarked;
