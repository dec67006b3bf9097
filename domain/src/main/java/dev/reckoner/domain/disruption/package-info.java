/**
 * Deferring the trades that a market disruption prevents, and the ways in which a deferral ends.
 */
@NullMarked
package dev.reckoner.domain.disruption;

import org.jspecify.annotations.NullMarked;
