package dev.reckoner.domain.market;

import java.time.Instant;

/**
 * Where an input came from.
 *
 * @param hash SHA-256 of the source file, under which the ledger keeps it whole
 * @param commit when it became known; 0 in a back-test
 */
public record Origin(String file, String hash, String vendor, long commit, Instant receivedAt) {}
