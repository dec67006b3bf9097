package dev.reckoner.domain.index;

import dev.reckoner.domain.fact.Rule;

/** A way in which a rule does not fit the others. The problem ends with its remedy. */
public record Objection(Rule rule, String problem) {
  public String describe() {
    return rule.subject() + ": " + problem;
  }
}
