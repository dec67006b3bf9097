/**
 * The web console: pages rendered on the server, over the same workflows as the command line. Its
 * public types are those that the templates read.
 */
@NullMarked
package dev.reckoner.bootstrap.console;

import org.jspecify.annotations.NullMarked;
