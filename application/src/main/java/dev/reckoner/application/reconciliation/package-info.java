/** Reconciling with another agent's files, and the account of what was found. */
@NullMarked
package dev.reckoner.application.reconciliation;

import org.jspecify.annotations.NullMarked;
