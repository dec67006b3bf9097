/**
 * The ledger's inputs, levels and cases, and the snapshot that they gave each index at any commit.
 */
@NullMarked
package dev.reckoner.application.knowledge;

import org.jspecify.annotations.NullMarked;
