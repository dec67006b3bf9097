/** How market data gets in: read, checked and recorded with its source. */
@NullMarked
package dev.reckoner.application.intake;

import org.jspecify.annotations.NullMarked;
