package dev.reckoner.adapters.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.testing.Postgres;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real process that runs {@link ChildMain}, to be killed, frozen or hemmed in. */
final class Child implements AutoCloseable {
  private final Process process;
  private final BufferedReader output;

  Child(String... arguments) throws IOException {
    this(List.of(), List.of(), arguments);
  }

  /** The wrapper is a command that runs Java in its turn. */
  Child(List<String> wrapper, List<String> options, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            ChildMain.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("PASSWORD", Postgres.PASSWORD);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    process = builder.start();
    output = process.inputReader(UTF_8);
  }

  String line() throws IOException {
    return output.readLine();
  }

  /** What it prints from here until it ends. */
  List<String> rest() {
    return output.lines().toList();
  }

  /** Lets it past the place where it waits. */
  void proceed() throws IOException {
    process.getOutputStream().close();
  }

  void signal(String name) throws IOException {
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
    assertThat(kill.onExit().join().exitValue()).isZero();
  }

  /** Through its handle, which leaves what it has printed readable. */
  void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
