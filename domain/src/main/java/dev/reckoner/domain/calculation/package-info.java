/** The one recalculation: the daily step, folded over the dates and the graph of indices. */
@NullMarked
package dev.reckoner.domain.calculation;

import org.jspecify.annotations.NullMarked;
