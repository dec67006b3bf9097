package dev.reckoner.domain.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.number.Rounding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** For the long mode, give more worlds for each cause, as in {@code -Dworlds=200}. */
class PlantedCausesTest {
  private static final int WORLDS = Integer.getInteger("worlds", 5);
  private static final long SEED = Long.getLong("seed", 0);

  @ParameterizedTest
  @EnumSource(Cause.class)
  void noCauseIsNamedWrongly(Cause cause) {
    int broken = 0;
    int explained = 0;
    List<String> wrong = new ArrayList<>();
    for (long seed = SEED; seed < SEED + WORLDS; seed++) {
      TwoAgents world = new TwoAgents(100 * seed + List.of(Cause.values()).indexOf(cause));
      String subject = new Plants(world).plant(cause);
      Map<String, NavigableMap<LocalDate, BigDecimal>> levels = world.published();
      int decimals = world.pick(List.of(8, 8, 6, 4));
      levels
          .values()
          .forEach(
              series ->
                  series.replaceAll(
                      (day, level) -> level.setScale(decimals, RoundingMode.HALF_UP)));
      if (world.random.nextInt(4) == 0) {
        levels.remove(world.pick(List.of("B1", "OIL")));
      }

      List<Break> breaks = world.against(levels).explain().breaks();

      for (Break found : breaks) {
        if (found.cause() != Cause.UNEXPLAINED
            && (found.cause() != cause || !found.subject().contains(subject))) {
          wrong.add(
              "seed "
                  + seed
                  + ", "
                  + decimals
                  + " decimals, "
                  + subject
                  + " in "
                  + levels.keySet()
                  + ": "
                  + found);
        }
      }
      broken += breaks.isEmpty() ? 0 : 1;
      explained +=
          !breaks.isEmpty() && breaks.stream().allMatch(found -> found.cause() == cause) ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d worlds, %d with breaks, %d wholly explained as planted%n",
        Words.of(cause),
        WORLDS,
        broken,
        explained);
    assertThat(wrong).isEmpty();
    assertThat(broken).isGreaterThan(WORLDS / 2);
    assertThat(explained).isGreaterThanOrEqualTo(broken * 4 / 5);
  }

  @Test
  void cleanLevelsGiveNoBreakOnAnyBaseAndToAnyDigits() {
    for (long seed = SEED; seed < SEED + 10L * WORLDS; seed++) {
      TwoAgents world = new TwoAgents(seed);
      Map<String, NavigableMap<LocalDate, BigDecimal>> levels = world.published();
      levels
          .values()
          .forEach(
              series -> {
                Rounding digits =
                    world.random.nextBoolean()
                        ? new Rounding(world.random.nextInt(16), Rounding.Unit.DECIMALS)
                        : new Rounding(2 + world.random.nextInt(14), Rounding.Unit.SIGNIFICANT);
                BigDecimal base = new BigDecimal(world.pick(List.of("1", "1", "0.37", "12.5")));
                series.replaceAll((day, level) -> digits.apply(level.multiply(base)));
                series.headMap(TwoAgents.START.plusDays(world.pick(List.of(0, 0, 45)))).clear();
              });
      levels.remove(world.pick(List.of("B1", "B3", "OIL", "none")));

      Findings findings = world.against(levels).compare();

      assertThat(findings.breaks()).as("seed %d", seed).isEmpty();
      assertThat(findings.indices())
          .as("seed %d", seed)
          .allSatisfy(index -> assertThat(index.days()).hasSizeGreaterThan(100));
    }
  }
}
