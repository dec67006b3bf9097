package dev.reckoner.bootstrap.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.bootstrap.cli.Operator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts this build's classes in a process of their own. */
final class Processes {
  /** The exit status after SIGKILL. */
  static final int KILLED = 137;

  private Processes() {}

  static List<String> java(Class<?> main, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Its standard error joins its output. */
  static Operator.Result run(Path directory, List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Operator.Result(process.onExit().join().exitValue(), said, said);
  }
}
