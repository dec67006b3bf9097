/** How a level came about, recorded by the calculation as it goes. */
@NullMarked
package dev.reckoner.domain.explain;

import org.jspecify.annotations.NullMarked;
