package dev.reckoner.bootstrap.console;

import java.util.regex.Pattern;

/** A refusal's remedy is worded for the command line. The console has fields and buttons. */
final class Remedies {
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<=\\s)--(reason|from|to|series|column|sheet|date-order|decimal-mark|vendor)\\b");

  private Remedies() {}

  static String inConsole(String problem) {
    return OPTION
        .matcher(problem)
        .replaceAll(option -> "the field '" + Figures.label(option.group(1)) + "'")
        .replaceFirst("; '[a-z ]+' lists those that there are$", "; check the address")
        .replaceFirst(
            "read '[a-z -]+', and give its impact with --impact",
            "read the impact below, and confirm it again")
        .replaceFirst("say so with --confirm-doubts.*", "tick the box that says so")
        .replaceFirst("run 'proposals refresh \\w+'", "press 'Refresh the impact'")
        .replace("'status' shows what it waits for", "its own page shows what it waits for");
  }
}
