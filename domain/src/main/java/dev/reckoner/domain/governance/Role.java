package dev.reckoner.domain.governance;

/** The parts that people play. */
public enum Role {
  CALCULATION_AGENT,
  ADMINISTRATOR,
  VOTING_MEMBER,
  ADVISORY_MEMBER,
  AUDITOR,
  READER
}
