package dev.reckoner.application.scenario;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded lives of an installation. -Dlives, -Ddays and -Dseed give more, longer and other ones. */
class LifeTest extends Scenario {
  private static final Map<String, Integer> COUNTS = new TreeMap<>();

  static LongStream seeds() {
    long first = Long.getLong("seed", 1);
    return LongStream.range(first, first + Integer.getInteger("lives", 2));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void nothingDoubtfulIsPublishedAndNoIndexIsLeftStuck(long seed) {
    start(Life.INDICES);
    new Life(trial, seed, COUNTS).live(Integer.getInteger("days", 60));
  }

  @AfterAll
  static void report() {
    COUNTS.forEach((what, count) -> System.out.println(count + " " + what));
  }
}
