/** The commands for cases, proposals, votes and notices. */
@NullMarked
package dev.reckoner.bootstrap.cli.oversight;

import org.jspecify.annotations.NullMarked;
