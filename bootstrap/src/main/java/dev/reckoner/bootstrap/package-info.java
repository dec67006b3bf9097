/** The program's entry point. */
@NullMarked
package dev.reckoner.bootstrap;

import org.jspecify.annotations.NullMarked;
