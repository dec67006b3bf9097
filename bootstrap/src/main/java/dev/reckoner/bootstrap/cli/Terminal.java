package dev.reckoner.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;

/**
 * The surroundings of one command.
 *
 * @param directory where relative paths start
 * @param interactive whether a person is watching, so that progress is worth showing
 * @param clock the machine's
 */
public record Terminal(
    PrintStream out,
    PrintStream err,
    Path directory,
    Map<String, String> environment,
    boolean interactive,
    Clock clock) {

  public Terminal(
      PrintStream out,
      PrintStream err,
      Path directory,
      Map<String, String> environment,
      boolean interactive) {
    this(out, err, directory, environment, interactive, Clock.systemUTC());
  }

  public static Terminal ofThisProcess() {
    return new Terminal(
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Path.of(""),
        System.getenv(),
        Boolean.getBoolean("reckoner.terminal"));
  }

  public Path resolve(Path path) {
    return directory.resolve(path);
  }

  /** A line of the result. */
  public void say(String line) {
    out.print(line + "\n");
  }

  /** One line of the result, with text from files or users, which cannot steer the terminal. */
  public void sayPlain(String line) {
    say(line.replaceAll("\\p{Cc}", " "));
  }

  public void warn(String line) {
    note("warning: " + line);
  }

  /**
   * A line for a person, apart from the result. Text from users' files cannot steer the terminal.
   */
  public void note(String line) {
    out.flush();
    err.print(line.replaceAll("[\\p{Cc}&&[^\\n]]", " ") + "\n");
  }
}
