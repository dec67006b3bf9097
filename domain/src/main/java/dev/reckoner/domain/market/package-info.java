/** Prices, events and reference data, and the price to use on a day. */
@NullMarked
package dev.reckoner.domain.market;

import org.jspecify.annotations.NullMarked;
