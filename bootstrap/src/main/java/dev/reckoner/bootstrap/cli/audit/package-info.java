/** The commands that prove and keep the record. */
@NullMarked
package dev.reckoner.bootstrap.cli.audit;

import org.jspecify.annotations.NullMarked;
