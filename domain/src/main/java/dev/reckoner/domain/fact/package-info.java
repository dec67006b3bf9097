/** What every input and rule has in common, so that one ledger can hold and version them all. */
@NullMarked
package dev.reckoner.domain.fact;

import org.jspecify.annotations.NullMarked;
