/** What people do when the clock is in doubt. */
@NullMarked
package dev.reckoner.application.clock;

import org.jspecify.annotations.NullMarked;
