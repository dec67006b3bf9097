/** The long-lived agent: its threads, its meters and its log. */
@NullMarked
package dev.reckoner.bootstrap.runtime;

import org.jspecify.annotations.NullMarked;
