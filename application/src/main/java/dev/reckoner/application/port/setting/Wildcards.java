package dev.reckoner.application.port.setting;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A choice of names by patterns, in which * is any text and ? is one character, in either case. */
public final class Wildcards implements Predicate<String> {
  private final List<Pattern> patterns;

  public Wildcards(List<String> patterns) {
    this.patterns = patterns.stream().map(Wildcards::compile).toList();
  }

  /** With no patterns, every name is chosen. */
  public boolean takesAll() {
    return patterns.isEmpty();
  }

  @Override
  public boolean test(String name) {
    return takesAll() || patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }

  private static Pattern compile(String text) {
    return Pattern.compile(
        Pattern.quote(text).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"),
        Pattern.CASE_INSENSITIVE);
  }
}
