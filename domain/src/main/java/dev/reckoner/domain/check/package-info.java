/** What makes an incoming value suspect, and when a suspect value waits for a person. */
@NullMarked
package dev.reckoner.domain.check;

import org.jspecify.annotations.NullMarked;
