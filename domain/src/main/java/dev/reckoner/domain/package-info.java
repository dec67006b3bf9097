/** The index manuals' rules, with no clock, no I/O and no dependency beyond the JDK. */
@NullMarked
package dev.reckoner.domain;

import org.jspecify.annotations.NullMarked;
