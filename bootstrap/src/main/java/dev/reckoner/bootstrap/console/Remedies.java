package dev.reckoner.bootstrap.console;

import java.util.regex.Pattern;

/** A refusal's remedy names options of the command line. In the console they are fields. */
final class Remedies {
  private static final Pattern OPTION =
      Pattern.compile("(?<=\\s)--(reason|series|column|sheet|date-order|decimal-mark|vendor)\\b");

  private Remedies() {}

  static String inConsole(String problem) {
    return OPTION
        .matcher(problem)
        .replaceAll(option -> "the field '" + Figures.label(option.group(1)) + "'");
  }
}
