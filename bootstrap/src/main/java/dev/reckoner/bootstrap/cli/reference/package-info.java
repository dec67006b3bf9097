/** The commands for reference levels and breaks. */
@NullMarked
package dev.reckoner.bootstrap.cli.reference;

import org.jspecify.annotations.NullMarked;
