package dev.reckoner.domain.fact;

/** A fact that says how to calculate, as opposed to what the market did. */
public interface Rule extends Fact {}
