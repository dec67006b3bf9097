/**
 * The four methodologies. Each turns the previous close and a day's view of the market into that
 * day's close.
 */
@NullMarked
package dev.reckoner.domain.methodology;

import org.jspecify.annotations.NullMarked;
