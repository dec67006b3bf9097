package dev.reckoner.application.ledger;

import java.time.LocalDate;

/** Where a row stands in the ledger, and the last day that it is about. */
public record Place(long commit, int position, String subject, LocalDate day) {}
