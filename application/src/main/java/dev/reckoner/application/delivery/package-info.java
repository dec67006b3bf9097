/** The outbox: messages frozen with their levels, then delivered in order, at least once. */
@NullMarked
package dev.reckoner.application.delivery;

import org.jspecify.annotations.NullMarked;
