/** Exact arithmetic, and the one place where a level loses digits. */
@NullMarked
package dev.reckoner.domain.number;

import org.jspecify.annotations.NullMarked;
