package dev.reckoner.application.ledger;

import java.time.Instant;

/**
 * One atomic addition to the ledger. Its number is gapless from 1, and is knowledge time.
 *
 * @param at to the millisecond
 * @param digest SHA-256 over its rows
 * @param hash SHA-256 over all the other fields
 */
public record Commit(
    long number,
    Instant at,
    String actor,
    String action,
    String reason,
    String requestId,
    String digest,
    String previousHash,
    String hash) {}
