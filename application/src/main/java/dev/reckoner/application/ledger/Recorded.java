package dev.reckoner.application.ledger;

/** An entry, and where it stands in the ledger. */
public record Recorded<T>(long commit, int position, String subject, T entry) {}
