package dev.reckoner.domain.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HoldTest {
  private static final LocalDate THIRD = LocalDate.of(2024, 1, 3);
  private static final LocalDate FIFTH = LocalDate.of(2024, 1, 5);
  private static final LocalDate NINTH = LocalDate.of(2024, 1, 9);

  /** Commits 11 and 12 corrected gold from the 3rd to the 9th, and declared an event. */
  private static final Hold GOLD =
      new Hold(
          10,
          12,
          Map.of("MIX", FIFTH, "TOP", THIRD),
          THIRD,
          List.of(),
          false,
          new Hold.Inputs(Map.of("AU", List.of(new Hold.Days(THIRD, NINTH))), List.of("12 event")));

  /** Commit 21 corrected a definition. */
  private static final Hold WEIGHTS =
      new Hold(
          20,
          21,
          Map.of("MIX", NINTH, "OIL", NINTH),
          THIRD,
          List.of("21 weights"),
          false,
          new Hold.Inputs(Map.of(), List.of()));

  private static final Hold OF_FORMAT_1 =
      new Hold(10, 12, Map.of("OLD", FIFTH), THIRD, List.of(), true, null);

  @ParameterizedTest
  @CsvSource({
    "10, AU, 2024-01-03, false",
    "11, AU, 2024-01-03, true",
    "12, AU, 2024-01-09, true",
    "13, AU, 2024-01-03, false",
    "11, AU, 2024-01-02, false",
    "11, AU, 2024-01-10, false",
    "11, AG, 2024-01-03, false"
  })
  void hidesJustTheValuesOfItsCorrection(
      long commit, String series, LocalDate date, boolean hidden) {
    assertThat(holds(WEIGHTS, GOLD).hidesValue(commit, series, date)).isEqualTo(hidden);
  }

  @Test
  void hidesJustTheFactsOfItsCorrection() {
    assertThat(holds(WEIGHTS, GOLD).hidesFact(12, () -> "12 event")).isTrue();
    assertThat(holds(GOLD).hidesFact(12, () -> "12 other")).isFalse();
    assertThat(holds(GOLD).hidesFact(13, () -> "12 event")).isFalse();
  }

  @Test
  void oneOfFormat1HidesAllThatItsCommitsBroughtAndMayPinLevels() {
    Holds both = holds(WEIGHTS, OF_FORMAT_1);

    assertThat(both.hidesValue(11, "AG", NINTH)).isTrue();
    assertThat(both.hidesFact(12, () -> "12 other")).isTrue();
    assertThat(both.hidesValue(13, "AG", NINTH)).isFalse();
    assertThat(both.pinning("OLD")).containsExactly(OF_FORMAT_1);
    assertThat(both.pinning("MIX")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "MIX, 2024-01-05, true, true",
    "MIX, 2024-01-06, false, true",
    "MIX, 2024-01-09, false, true",
    "MIX, 2024-01-10, false, false",
    "TOP, 2024-01-03, true, false",
    "TOP, 2024-01-04, false, false",
    "NEW, 2024-01-03, false, false"
  })
  void bearsOnEachIndexUpToItsOwnLastOfficialDay(
      String index, LocalDate day, boolean gold, boolean weights) {
    List<Hold> hiding = holds(GOLD, WEIGHTS).byLastDay(index).ceilingEntry(day).getValue().all();

    assertThat(hiding.contains(GOLD)).isEqualTo(gold);
    assertThat(hiding.contains(WEIGHTS)).isEqualTo(weights);
  }

  @Test
  void aValueOfADayThatWasOfficialForNoIndexWasUsed() {
    assertThat(holds(GOLD).keptFromUse(11, "AU", FIFTH)).isTrue();
    assertThat(holds(GOLD).keptFromUse(11, "AU", FIFTH.plusDays(1))).isFalse();
    assertThat(holds(GOLD).keptFromUse(11, "AG", FIFTH)).isFalse();
  }

  @Test
  void indicesUnderTheSameHoldsHaveTheSameRules() {
    Hold calendar = Hold.ofRules(30, Set.of("MIX", "TOP", "NEW"), List.of("30 holiday"));
    Holds ofRules = holds(GOLD, WEIGHTS).and(calendar).ofRules();

    assertThat(ofRules.groups())
        .isEqualTo(
            Map.of(
                holds(WEIGHTS),
                List.of("OIL"),
                holds(calendar),
                List.of("NEW", "TOP"),
                holds(WEIGHTS, calendar),
                List.of("MIX")));
    assertThat(ofRules.rules()).containsExactlyInAnyOrder("21 weights", "30 holiday");
    assertThat(ofRules.lastCommit()).isEqualTo(30);
    assertThat(calendar.hidesValue(30, "AU", THIRD)).isFalse();
  }

  @Test
  void canBeLiftedFromSomeOfItsIndices() {
    Hold fewer = GOLD.onlyFor(Set.of("TOP", "OIL"));

    assertThat(holds(fewer).indices()).containsExactly("TOP");
    assertThat(holds(GOLD, WEIGHTS).beside(fewer)).isEqualTo(holds(GOLD));
  }

  @ParameterizedTest
  @EnumSource
  void endsOnlyWhenItsCaseIsRestatedOrChangesNoLevel(ErrorCase.State state) {
    ErrorCase errorCase =
        ErrorCase.reported(
                "E1", ErrorKind.INPUT, "gold", List.of(), Instant.EPOCH, Instant.EPOCH, null)
            .under(GOLD)
            .in(state);

    assertThat(Holds.of(List.of(errorCase)).isEmpty())
        .isEqualTo(
            state == ErrorCase.State.RESTATED
                || state == ErrorCase.State.NO_EFFECT
                || state == ErrorCase.State.SENT_AGAIN);
  }

  private static Holds holds(Hold... some) {
    return new Holds(List.of(some));
  }
}
