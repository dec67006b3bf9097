package dev.reckoner.application.ledger;

import java.time.LocalDate;

/**
 * An entry as it is stored and hashed. The subject and the days serve only to find it.
 *
 * @param position its place in its commit, from 0
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Bodies can be large, and nobody changes or compares rows.
public record Row(
    long commit,
    int position,
    String kind,
    String subject,
    LocalDate firstDay,
    LocalDate lastDay,
    byte[] body) {}
