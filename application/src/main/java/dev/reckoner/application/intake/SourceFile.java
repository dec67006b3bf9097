package dev.reckoner.application.intake;

/** A file exactly as it arrived. */
@SuppressWarnings(
    "ArrayRecordComponent") // Files can be large, and nobody changes or compares them.
public record SourceFile(String name, byte[] content) {}
