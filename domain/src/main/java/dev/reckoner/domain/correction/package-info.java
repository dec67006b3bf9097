/** Errors, and the windows inside which they are restated without a vote. */
@NullMarked
package dev.reckoner.domain.correction;

import org.jspecify.annotations.NullMarked;
