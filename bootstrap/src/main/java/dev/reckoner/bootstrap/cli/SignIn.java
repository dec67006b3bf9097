package dev.reckoner.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.people.People;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.governance.Actor;
import jakarta.inject.Inject;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Who gives a command. A secret is never an argument, where other users of the machine could see
 * it.
 */
public final class SignIn {
  public static final String TOKEN = "RECKONER_TOKEN";
  public static final String PASSWORD = "RECKONER_PASSWORD";
  public static final String NEW_PASSWORD = "RECKONER_NEW_PASSWORD";

  private static final int LONGEST_TOKEN_FILE = 4096;

  @Option(
      names = "--user",
      paramLabel = "NAME",
      description = "Signs in with RECKONER_PASSWORD, or a prompt.")
  @Nullable String user;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Signs in with the token in a file. By default, with RECKONER_TOKEN.")
  @Nullable Path tokenFile;

  @Option(
      names = "--as",
      paramLabel = "NAME",
      description = "In a sandbox, acts as a user with no password.")
  @Nullable String as;

  @Inject Ledger ledger;
  @Inject People people;

  /** Asks for the password, if one is needed and a person is there to give it. */
  Terminal ask(Terminal terminal) {
    return user == null ? terminal : ask(terminal, PASSWORD, "Password of " + user, false);
  }

  /**
   * Gives a terminal that has a secret among its variables, by asking for it if need be and if it
   * can.
   */
  public static Terminal ask(Terminal terminal, String variable, String prompt, boolean twice) {
    Console console =
        terminal.interactive() && !terminal.environment().containsKey(variable)
            ? System.console()
            : null;
    char[] typed = console == null ? null : console.readPassword("%s: ", prompt);
    if (console == null || typed == null) {
      return terminal;
    }
    if (twice && !Arrays.equals(typed, console.readPassword("%s, again: ", prompt))) {
      throw Refusal.of("the two passwords differ; nothing was changed. Try again");
    }
    Map<String, String> more = new HashMap<>(terminal.environment());
    more.put(variable, new String(typed));
    return new Terminal(
        terminal.out(), terminal.err(), terminal.directory(), more, true, terminal.clock());
  }

  public static String secret(Terminal terminal, String variable) {
    String secret = terminal.environment().get(variable);
    if (secret == null) {
      throw Refusal.of(
          Refusal.Kind.NOT_SIGNED_IN,
          "there is no terminal at which to ask for a password; set " + variable);
    }
    return secret;
  }

  /** It never prompts, so the agent can call it for a command that was forwarded. */
  Actor actor(Terminal terminal) {
    if (Stream.of(user, tokenFile, as).filter(Objects::nonNull).count() > 1) {
      throw Refusal.of("--user, --token-file and --as each say who you are; give only one");
    }
    if (as != null) {
      return people.inSandboxAs(as).actor();
    }
    if (user != null) {
      return people.signIn(user, secret(terminal, PASSWORD));
    }
    if (tokenFile != null) {
      return people.byToken(read(terminal, tokenFile));
    }
    String token = terminal.environment().getOrDefault(TOKEN, "");
    if (Installation.of(ledger.view()).sandbox()) {
      return token.isBlank() ? Actor.SANDBOX : inSandbox(terminal, token);
    }
    if (token.isBlank()) {
      throw Refusal.of(
          Refusal.Kind.NOT_SIGNED_IN,
          "this installation needs a sign-in; give --user NAME or --token-file FILE, or set "
              + TOKEN);
    }
    return people.byToken(token);
  }

  /** A shell that holds another installation's token can still use a sandbox. */
  private Actor inSandbox(Terminal terminal, String token) {
    try {
      return people.byToken(token);
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.NOT_SIGNED_IN) {
        throw refusal;
      }
      terminal.warn(TOKEN + " is not valid in this sandbox; going on without a sign-in");
      return Actor.SANDBOX;
    }
  }

  private static String read(Terminal terminal, Path file) {
    try (InputStream in = Files.newInputStream(terminal.resolve(file))) {
      return new String(in.readNBytes(LONGEST_TOKEN_FILE), UTF_8);
    } catch (IOException e) {
      // The name is not repeated: it may be the token itself, given by mistake.
      throw Refusal.of(
          Refusal.Kind.NOT_SIGNED_IN,
          "cannot read the file that --token-file names; check its path and permissions");
    }
  }
}
