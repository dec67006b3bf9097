/** Text as people and programs save it: encodings, and the spellings of dates and numbers. */
@NullMarked
package dev.reckoner.adapters.marketdata.text;

import org.jspecify.annotations.NullMarked;
