package dev.reckoner.application.oversight;

import dev.reckoner.application.intake.SourceFile;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a person reports to be wrong.
 *
 * @param subject a series, an index or a calendar; empty for the engine as a whole, or for whatever
 *     the files correct
 * @param date that of a wrong input
 * @param awareAt when it became known; null for now
 * @param corrections corrected definition or calendar files; there may be none yet
 * @param builtIn whether the correction is this release's copy of a built-in rule
 */
public record Mistake(
    Source source,
    String subject,
    @Nullable LocalDate date,
    @Nullable Instant awareAt,
    List<SourceFile> corrections,
    boolean builtIn) {
  public boolean bringsCorrection() {
    return builtIn || !corrections.isEmpty();
  }

  /** Where the error lies. All but the first are calculation errors. */
  public enum Source {
    INPUT,
    DEFINITION,
    CALENDAR,
    ENGINE,
    /** The ticker shows other levels than were published. */
    DISSEMINATION
  }
}
