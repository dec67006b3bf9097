/** What people decide: error reports, proposals, votes and minutes. */
@NullMarked
package dev.reckoner.application.oversight;

import org.jspecify.annotations.NullMarked;
