/** How a message becomes files. */
@NullMarked
package dev.reckoner.adapters.publication.format;

import org.jspecify.annotations.NullMarked;
