/** How records look as JSON, on the command line and in the API. */
@NullMarked
package dev.reckoner.bootstrap.json;

import org.jspecify.annotations.NullMarked;
