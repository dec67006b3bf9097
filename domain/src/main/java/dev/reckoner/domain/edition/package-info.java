/** The engine's editions, so that each level replays under the formulas that made it. */
@NullMarked
package dev.reckoner.domain.edition;

import org.jspecify.annotations.NullMarked;
