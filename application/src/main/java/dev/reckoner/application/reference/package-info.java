/** Another side's levels, which are kept to be compared with ours and are never prices. */
@NullMarked
package dev.reckoner.application.reference;

import org.jspecify.annotations.NullMarked;
