package dev.reckoner.application.watch;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that operators should hear of. Those with the same title go in one message.
 *
 * @param key the same for as long as it is the same thing
 * @param indices none means all
 * @param informs whether it asks for no answer, and so is told only once
 * @param toldAt when the work that gave rise to it posted an alert of its own; null if it did not
 */
public record Concern(
    String key,
    String title,
    String text,
    List<String> indices,
    boolean informs,
    @Nullable Instant toldAt) {

  /** One that is repeated until its cause has gone, or it is acknowledged. */
  public Concern(String key, String title, String text, List<String> indices) {
    this(key, title, text, indices, false, null);
  }

  public Concern informing() {
    return new Concern(key, title, text, indices, true, toldAt);
  }

  public Concern alreadyTold(Instant at) {
    return new Concern(key, title, text, indices, informs, at);
  }
}
