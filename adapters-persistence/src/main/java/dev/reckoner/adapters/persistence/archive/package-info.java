/** Backups and evidence packs as zip files, which depend on no database. */
@NullMarked
package dev.reckoner.adapters.persistence.archive;

import org.jspecify.annotations.NullMarked;
