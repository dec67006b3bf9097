package dev.reckoner.bootstrap.runtime;

import static dev.reckoner.bootstrap.cli.Served.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.Reckoner;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;

/** An agent in a process of its own. */
final class AgentProcess implements AutoCloseable {
  private final Process process;
  private final Path out;
  private final Path log;

  AgentProcess(Path home) throws IOException {
    out = home.resolve("out.txt");
    log = home.resolve("log.txt");
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Reckoner.class.getName(),
                "serve",
                "--home",
                home.toString(),
                "--port",
                "0")
            .redirectOutput(out.toFile())
            .redirectError(log.toFile())
            .start();
  }

  /** Waits until it listens. */
  URI address() {
    await("the agent listens", () -> read(out).endsWith("\n") || !process.isAlive());
    assertThat(process.isAlive()).as(log()).isTrue();
    return URI.create(read(out).substring(read(out).indexOf("http://")).strip());
  }

  String health() {
    return Served.send(HttpRequest.newBuilder(address().resolve("/health"))).body();
  }

  boolean leads() {
    return health().contains("\"leads\":true");
  }

  String log() {
    return read(log);
  }

  void signal(String name) throws IOException {
    Process kill =
        new ProcessBuilder(
                Needs.program("sh").toString(), "-c", "kill -" + name + " " + process.pid())
            .start();
    assertThat(kill.onExit().join().exitValue()).isZero();
  }

  int exitStatus() {
    await("the agent ends", () -> !process.isAlive());
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
