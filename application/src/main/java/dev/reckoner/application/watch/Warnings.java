package dev.reckoner.application.watch;

import dev.reckoner.application.port.setting.Section;
import java.time.Duration;

/**
 * When operators want to be warned.
 *
 * @param beforeDeadline how long before the publication time of a level that still waits
 * @param beforeWindowEnds how long before an open case's restatement window ends
 * @param channelStuck how long a message may wait at a channel that fails
 * @param repeat how often an unanswered alert goes out again
 * @param escalateAfter how long it may stay unanswered before it is also escalated
 */
public record Warnings(
    Duration beforeDeadline,
    Duration beforeWindowEnds,
    Duration channelStuck,
    Duration repeat,
    Duration escalateAfter) {
  public static Warnings of(Section section) {
    Warnings warnings =
        new Warnings(
            section.duration("before-deadline", Duration.ofHours(8)),
            section.duration("before-window-ends", Duration.ofHours(24)),
            section.duration("channel-stuck", Duration.ofMinutes(15)),
            interval(section, "repeat", Duration.ofHours(2)),
            interval(section, "escalate-after", Duration.ofHours(4)));
    section.refuseUnknownKeys();
    return warnings;
  }

  /** Each repeat is a commit, which has the agent look again. */
  private static Duration interval(Section section, String key, Duration fallback) {
    Duration interval = section.duration(key, fallback);
    if (interval.compareTo(Duration.ofMinutes(1)) < 0) {
      section.problem(key, key + ": choose a duration of 1m or more");
    }
    return interval;
  }
}
