package dev.reckoner.domain.check;

/** A check that a value failed, and the figures that show it. */
public record Doubt(Check check, String why) {}
