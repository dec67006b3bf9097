package dev.reckoner.bootstrap.console;

import java.util.List;

/**
 * A form to draw.
 *
 * @param key tells it from the page's other forms
 * @param sent what was typed into it, if it has just been refused
 */
public record Form(String action, String key, String csrf, Fields sent) {
  public boolean wasRefused() {
    return !sent.all().isEmpty();
  }

  public boolean ticks(String name, String value) {
    return sent.all().getOrDefault(name, List.of()).contains(value);
  }

  public String value(String name, String initial) {
    return wasRefused() ? sent.exact(name) : initial;
  }
}
