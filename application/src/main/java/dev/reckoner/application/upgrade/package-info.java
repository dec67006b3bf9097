/** What a new release brings to an installation: editions of the engine, and corrected rules. */
@NullMarked
package dev.reckoner.application.upgrade;

import org.jspecify.annotations.NullMarked;
