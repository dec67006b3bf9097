/** The insert-only, hash-chained record of all that the agent knows and has done. */
@NullMarked
package dev.reckoner.application.ledger;

import org.jspecify.annotations.NullMarked;
