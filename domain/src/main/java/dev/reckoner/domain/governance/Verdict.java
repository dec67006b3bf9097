package dev.reckoner.domain.governance;

import java.util.List;

/**
 * The outcome of a vote, or a second person's word.
 *
 * @param matter the id of a case or a proposal
 * @param impact the id of the impact that was shown, to which it is bound
 */
public record Verdict(String matter, String impact, boolean approved, List<String> decidedBy) {}
