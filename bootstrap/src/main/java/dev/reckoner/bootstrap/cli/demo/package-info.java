/** A guided first run on generated data. */
@NullMarked
package dev.reckoner.bootstrap.cli.demo;

import org.jspecify.annotations.NullMarked;
