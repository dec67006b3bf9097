package dev.reckoner.domain.governance;

import java.time.Instant;

/**
 * A record of what the committee said.
 *
 * @param matter the id of a case or a proposal; empty for general business
 */
public record Minute(String matter, String author, String text, Instant at) {}
