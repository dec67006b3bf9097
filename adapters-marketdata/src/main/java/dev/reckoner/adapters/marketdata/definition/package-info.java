/** YAML files: index definitions, reference data and the built-in catalogue. */
@NullMarked
package dev.reckoner.adapters.marketdata.definition;

import org.jspecify.annotations.NullMarked;
