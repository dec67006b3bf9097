package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.people.Users;
import dev.reckoner.domain.governance.User;

/**
 * A password that one person sets for another: the one in the environment, or one that is made up.
 */
public final class NewPassword {
  private final String text;
  private final boolean madeUp;

  private NewPassword(String text, boolean madeUp) {
    this.text = text;
    this.madeUp = madeUp;
  }

  public static NewPassword of(Terminal terminal) {
    String given = terminal.environment().get(SignIn.NEW_PASSWORD);
    return new NewPassword(given == null ? Users.newPassword() : given, given == null);
  }

  public String text() {
    return text;
  }

  public void show(Terminal terminal, User user) {
    terminal.say(
        madeUp
            ? "Password of " + user.name() + ", shown only now: " + text
            : "The password of " + user.name() + " is the one in " + SignIn.NEW_PASSWORD + ".");
  }
}
