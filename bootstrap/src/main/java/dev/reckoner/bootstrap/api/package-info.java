/** The JSON API, and the routes for monitoring. */
@NullMarked
package dev.reckoner.bootstrap.api;

import org.jspecify.annotations.NullMarked;
