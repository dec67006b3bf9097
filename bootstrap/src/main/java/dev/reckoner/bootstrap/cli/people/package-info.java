/** The commands for users, tokens and policy. */
@NullMarked
package dev.reckoner.bootstrap.cli.people;

import org.jspecify.annotations.NullMarked;
