/** What an act on market data would do, shown before it is done. */
@NullMarked
package dev.reckoner.application.preview;

import org.jspecify.annotations.NullMarked;
