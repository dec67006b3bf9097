/** An installation's home directory, its configuration file and its clock. */
@NullMarked
package dev.reckoner.bootstrap.config;

import org.jspecify.annotations.NullMarked;
