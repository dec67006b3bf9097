package dev.reckoner.bootstrap.cli;

import dev.reckoner.bootstrap.config.AgentAddress;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.edition.Edition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the command that was asked for, runs it, and turns any failure into one clear message. */
public final class Cli {
  private static final int PROBLEMS_SHOWN = 200;

  private Cli() {}

  /** Gives the exit status. */
  public static int run(Terminal terminal, List<String> args) {
    return run(terminal, args, null);
  }

  /** With a workplace, this is the agent running a command that was forwarded to it. */
  static int run(Terminal terminal, List<String> args, @Nullable Workplace served) {
    try {
      return dispatch(terminal, args, served);
    } catch (Refusal refusal) {
      CommandWording.of(refusal).stream()
          .limit(PROBLEMS_SHOWN)
          .forEach(problem -> terminal.note("error: " + problem));
      if (refusal.problems().size() > PROBLEMS_SHOWN) {
        terminal.note("and " + (refusal.problems().size() - PROBLEMS_SHOWN) + " more");
      }
      return Exit.REFUSED;
    } catch (IOException | UncheckedIOException e) {
      terminal.note(
          "error: a file could not be read or written ("
              + e.getMessage()
              + "); check the path, its permissions and the free disk space");
      return Exit.REFUSED;
    } catch (OutOfMemoryError e) {
      terminal.note("error: out of memory; give Java more, as in RECKONER_OPTS=-Xmx4g");
      return Exit.REFUSED;
    } catch (RuntimeException e) {
      terminal.note(
          "error: Reckoner has a fault ("
              + e
              + "); please report it. RECKONER_TRACE=1 shows where it lies");
      if (terminal.environment().containsKey("RECKONER_TRACE")) {
        e.printStackTrace(terminal.err());
      }
      return Exit.REFUSED;
    } finally {
      terminal.out().flush();
    }
  }

  private static int dispatch(Terminal terminal, List<String> args, @Nullable Workplace served)
      throws IOException {
    if (args.isEmpty()) {
      terminal.note(Commands.help());
      return Exit.USAGE;
    }
    String first = args.get(0);
    if (first.equals("help") && args.size() > 1) {
      return dispatch(
          terminal, Stream.concat(args.stream().skip(1), Stream.of("--help")).toList(), served);
    }
    if (first.equals("--help") || first.equals("-h") || first.equals("help")) {
      terminal.say(Commands.help());
      return Exit.DONE;
    }
    if (first.equals("--version") || first.equals("-V")) {
      terminal.say(
          "Reckoner "
              + Objects.toString(Cli.class.getPackage().getImplementationVersion(), "(unpackaged)")
              + ", engine "
              + Edition.NEWEST.number());
      return Exit.DONE;
    }
    Optional<Commands.Entry> entry = Commands.find(args);
    if (entry.isEmpty()) {
      terminal.note("error: there is no command '" + first + "'; 'reckoner --help' lists them");
      return Exit.USAGE;
    }

    int words = args.size() > 1 && entry.get().name().equals(first + " " + args.get(1)) ? 2 : 1;
    // A person may have to be asked for a password first, which takes the command itself.
    Optional<AgentAddress> agent =
        served == null && !terminal.interactive()
            ? Forwarder.agentNamedIn(args, terminal)
            : Optional.empty();
    if (agent.isPresent()) {
      return Forwarder.forward(agent.get(), args, terminal);
    }
    try {
      return Arguments.parseAndRun(entry.get(), args.subList(words, args.size()), terminal, served);
    } catch (HomeIsServed found) {
      return Forwarder.forward(found.agent, args, found.terminal);
    }
  }
}
