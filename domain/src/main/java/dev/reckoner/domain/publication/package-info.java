/** When a level is indicative, and when it becomes official. */
@NullMarked
package dev.reckoner.domain.publication;

import org.jspecify.annotations.NullMarked;
