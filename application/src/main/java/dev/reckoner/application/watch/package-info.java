/** What operators are warned of, and when. */
@NullMarked
package dev.reckoner.application.watch;

import org.jspecify.annotations.NullMarked;
