/** Builds the channels that the configuration names. */
@NullMarked
package dev.reckoner.adapters.publication;

import org.jspecify.annotations.NullMarked;
