/** The ways in which a message's files travel. */
@NullMarked
package dev.reckoner.adapters.publication.transport;

import org.jspecify.annotations.NullMarked;
