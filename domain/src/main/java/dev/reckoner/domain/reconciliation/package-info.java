/** Comparing our levels with another agent's, and proving why they differ. */
@NullMarked
package dev.reckoner.domain.reconciliation;

import org.jspecify.annotations.NullMarked;
