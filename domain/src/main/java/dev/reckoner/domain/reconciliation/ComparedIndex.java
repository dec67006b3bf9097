package dev.reckoner.domain.reconciliation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One index's compared days, oldest first.
 *
 * @param whyNot why it could not be compared, and what to bring; then it has no days
 */
public record ComparedIndex(String index, List<ComparedDay> days, @Nullable String whyNot) {
  /** Marks the one reason that more of our own data would remove. */
  public static final String TOO_LITTLE_DATA = " has too little data for any step to be compared";
}
