package dev.reckoner.application.ledger;

/** A kind of entry. Its name is part of the stored format. */
public record Kind<T>(String name, Class<T> type) {}
