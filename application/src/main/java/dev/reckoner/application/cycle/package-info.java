/** The daily cycle: calculate, revise, make official, settle cases and publish. */
@NullMarked
package dev.reckoner.application.cycle;

import org.jspecify.annotations.NullMarked;
