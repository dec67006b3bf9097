package dev.reckoner.application.watch;

import dev.reckoner.application.setting.Section;
import java.time.Duration;

/**
 * When operators want to be warned.
 *
 * @param beforeDeadline how long before the publication time of a level that still waits
 * @param beforeWindowEnds how long before an open case's restatement window ends
 * @param channelStuck how long a message may wait at a channel that fails
 */
public record Warnings(Duration beforeDeadline, Duration beforeWindowEnds, Duration channelStuck) {
  public static Warnings of(Section section) {
    Warnings warnings =
        new Warnings(
            section.duration("before-deadline", Duration.ofHours(8)),
            section.duration("before-window-ends", Duration.ofHours(24)),
            section.duration("channel-stuck", Duration.ofMinutes(15)));
    section.refuseUnknownKeys();
    return warnings;
  }
}
