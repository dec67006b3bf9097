/** The ledger's store, on H2 or PostgreSQL, and the format of its bodies. */
@NullMarked
package dev.reckoner.adapters.persistence;

import org.jspecify.annotations.NullMarked;
