/** The web server, into which the API and the console put their routes. */
@NullMarked
package dev.reckoner.bootstrap.web;

import org.jspecify.annotations.NullMarked;
