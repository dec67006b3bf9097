/** The day's work from end to end: fetch, calculate, alert and deliver. */
@NullMarked
package dev.reckoner.application.daily;

import org.jspecify.annotations.NullMarked;
