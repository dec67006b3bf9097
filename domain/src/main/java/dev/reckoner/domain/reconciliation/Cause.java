package dev.reckoner.domain.reconciliation;

/** Why two agents' levels differ. Where several fit equally well, the first is preferred. */
public enum Cause {
  INPUT,
  CONTRACT,
  SCHEDULE,
  CALENDAR,
  SIZING,
  DISRUPTION,
  WEIGHTS,
  ROUNDING,
  UNEXPLAINED
}
