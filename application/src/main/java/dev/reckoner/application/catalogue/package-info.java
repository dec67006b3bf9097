/** The indices and reference data that an installation has, built in or its own. */
@NullMarked
package dev.reckoner.application.catalogue;

import org.jspecify.annotations.NullMarked;
