/** The command that reconciles with another agent. */
@NullMarked
package dev.reckoner.bootstrap.cli.reconciliation;

import org.jspecify.annotations.NullMarked;
