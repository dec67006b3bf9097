/** The command line. Results go to standard output; progress and warnings to standard error. */
@NullMarked
package dev.reckoner.bootstrap.cli;

import org.jspecify.annotations.NullMarked;
