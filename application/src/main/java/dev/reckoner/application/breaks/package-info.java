/** Reconciles each cycle's levels with the reference levels, and follows each break to its end. */
@NullMarked
package dev.reckoner.application.breaks;

import org.jspecify.annotations.NullMarked;
