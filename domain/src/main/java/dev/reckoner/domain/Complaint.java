package dev.reckoner.domain;

import org.jspecify.annotations.Nullable;

/**
 * One problem of a refusal. Its text names the place, and ends with advice that stands by itself.
 */
public record Complaint(String text, @Nullable Remedy remedy) {
  public static Complaint of(String text) {
    return new Complaint(text, null);
  }

  public String in(Remedy.Wording wording) {
    return remedy == null ? text : (text + " " + remedy.in(wording)).stripTrailing();
  }
}
