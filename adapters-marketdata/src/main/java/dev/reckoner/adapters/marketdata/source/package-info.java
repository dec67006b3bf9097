/** Fetches vendors' files from folders, SFTP servers and web APIs, and hands them over unread. */
@NullMarked
package dev.reckoner.adapters.marketdata.source;

import org.jspecify.annotations.NullMarked;
