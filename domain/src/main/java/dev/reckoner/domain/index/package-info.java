/** What an index is: its terms, its weights, and the rulebook that holds them all. */
@NullMarked
package dev.reckoner.domain.index;

import org.jspecify.annotations.NullMarked;
