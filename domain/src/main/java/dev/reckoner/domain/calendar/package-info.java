/** Business days, from holiday rules plus dated exceptions, and the schedules counted on them. */
@NullMarked
package dev.reckoner.domain.calendar;

import org.jspecify.annotations.NullMarked;
