/** Questions that only read: levels, holdings, explanations and what is due. */
@NullMarked
package dev.reckoner.application.inquiry;

import org.jspecify.annotations.NullMarked;
