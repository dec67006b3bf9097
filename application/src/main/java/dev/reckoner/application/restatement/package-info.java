/** Error cases: what changed, whom it reaches, and whether it is restated. */
@NullMarked
package dev.reckoner.application.restatement;

import org.jspecify.annotations.NullMarked;
