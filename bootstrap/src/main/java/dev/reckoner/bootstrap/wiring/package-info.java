/** The only package that sees Guice or an adapter. */
@NullMarked
package dev.reckoner.bootstrap.wiring;

import org.jspecify.annotations.NullMarked;
