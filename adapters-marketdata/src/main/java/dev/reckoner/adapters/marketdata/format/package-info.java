/** The kinds of file that vendors and people send, and what their symbols are called here. */
@NullMarked
package dev.reckoner.adapters.marketdata.format;

import org.jspecify.annotations.NullMarked;
