package dev.reckoner.bootstrap.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;

/** One worker process, from its start to its kill, and all that it said. */
final class Victim {
  private final Process process;
  private final BufferedReader output;
  private final Map<String, Long> durations;
  private final List<String> noise = new ArrayList<>();
  final Map<Long, String> acknowledged = new TreeMap<>();
  String phase = "start";
  private long began;

  /** The durations, by phase and in nanoseconds, are learnt from one victim to the next. */
  Victim(Path home, Duration rest, Map<String, Long> durations) throws IOException {
    this.durations = durations;
    ProcessBuilder builder =
        new ProcessBuilder(
                Processes.java(CrashWorker.class, home.toString(), Long.toString(rest.toMillis())))
            .redirectErrorStream(true);

    process = builder.start();
    output = process.inputReader(UTF_8);
  }

  /**
   * Lets it live for a while after it has opened the store, then kills it some way into its n-th
   * step of a phase.
   */
  void kill(Duration life, String target, int nth, double fraction) throws IOException {
    try {
      if (!life.isZero()) {
        await("load");
        for (long end = System.nanoTime() + life.toNanos(); System.nanoTime() < end; ) {
          await("load");
        }
      }
      for (int i = 0; i < nth; i++) {
        await(target);
      }
      LockSupport.parkNanos((long) (fraction * durations.getOrDefault(target, 50_000_000L)));
    } finally {
      // SIGKILL. The handle, unlike the process, leaves the pipe open for its last words.
      process.toHandle().destroyForcibly();
    }
    int status = process.onExit().join().exitValue();
    try (output) {
      output.lines().forEach(line -> hear(line, false));
    }
    assertThat(status).as("how it ended, having said %s", noise).isEqualTo(Processes.KILLED);
  }

  private void await(String target) throws IOException {
    String line;
    do {
      line = output.readLine();
      assertThat(line).as("the worker ended by itself, having said %s", noise).isNotNull();
      hear(line, true);
    } while (!line.equals("begin " + target));
  }

  private void hear(String line, boolean live) {
    String[] words = line.split(" ", -1);
    if (line.matches("ack \\d+ [0-9a-f]{64}")) {
      acknowledged.put(Long.valueOf(words[1]), words[2]);
      end(live, "rest");
    } else if (line.matches("begin \\w+")) {
      end(live, words[1]);
    } else {
      noise.add(line);
    }
  }

  private void end(boolean live, String next) {
    long now = System.nanoTime();
    if (live) {
      durations.put(phase, now - began);
    }
    phase = next;
    began = now;
  }
}
