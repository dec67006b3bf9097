/** Looks over the whole installation for what needs an alert. */
@NullMarked
package dev.reckoner.application.patrol;

import org.jspecify.annotations.NullMarked;
