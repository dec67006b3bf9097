/** Who may do what, and what it takes to approve an act. */
@NullMarked
package dev.reckoner.domain.governance;

import org.jspecify.annotations.NullMarked;
