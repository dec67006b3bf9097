package dev.reckoner.domain.correction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.calendar.CalendarDefinition;
import dev.reckoner.domain.calendar.Calendars;
import dev.reckoner.domain.correction.ErrorCase.Referral;
import dev.reckoner.domain.correction.ErrorCase.State;
import dev.reckoner.domain.governance.Panel;
import dev.reckoner.domain.governance.Policy;
import dev.reckoner.domain.publication.PublicationTime;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorCaseTest {
  private static final LocalDate DAY = LocalDate.of(2024, 1, 5);
  private static final Instant KNOWN = Instant.parse("2024-01-08T12:00:00Z");
  private static final Hold HOLD = new Hold(1, 2, Map.of("I", DAY), DAY, List.of(), false, null);
  private static final ErrorCase.Shown SHOWN =
      new ErrorCase.Shown("7", "digest", Map.of("I", DAY), 1, 1, DAY, DAY, BigDecimal.ONE);
  private static final ErrorCase REPORTED =
      ErrorCase.reported(
          "E1", ErrorKind.INPUT, "a wrong price", List.of("ann"), KNOWN, KNOWN, null);

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          known just inside the window | REPORTED               | 1 | false |               | RESTATED
          known as the window ends     | REPORTED               | 0 | false |               | AWAITING_COMMITTEE
          with no window               | REPORTED               |   | false |               | AWAITING_COMMITTEE
          the policy wants two people  | REPORTED               | 1 | true  |               | AWAITING_SECOND_PERSON
          referred to a second person  | REPORTED               | 1 | false | SECOND_PERSON | AWAITING_SECOND_PERSON
          referred to the committee    | REPORTED               | 1 | false | COMMITTEE     | AWAITING_COMMITTEE
          with a second person already | AWAITING_SECOND_PERSON | 1 | false |               | AWAITING_SECOND_PERSON
          with the committee already   | AWAITING_COMMITTEE     | 1 | false |               | AWAITING_COMMITTEE
          """)
  void goesToThoseWhoMustDecide(
      String story,
      State state,
      Integer secondsLeft,
      boolean secondPerson,
      Panel referred,
      State route) {
    ErrorCase error =
        REPORTED
            .showing(SHOWN, secondsLeft == null ? null : KNOWN.plusSeconds(secondsLeft))
            .in(state)
            .referred(referred == null ? null : new Referral(referred, "why"));
    assertThat(error.route(new Policy(2, secondPerson))).isEqualTo(route);
  }

  @ParameterizedTest
  @CsvSource({
    "REPORTED, true, true",
    "AWAITING_DATA, true, true",
    "AWAITING_SECOND_PERSON, true, true",
    "AWAITING_COMMITTEE, true, true",
    "DECLINED, false, true",
    "WITHDRAWN, false, true",
    "RESTATED, false, false",
    "NO_EFFECT, false, false"
  })
  void aCorrectionIsKeptBackUnlessItWasMadeOrChangesNothing(
      State state, boolean open, boolean keptBack) {
    assertThat(state.isOpen()).isEqualTo(open);
    assertThat(REPORTED.under(HOLD).in(state).holding())
        .isEqualTo(keptBack ? Optional.of(HOLD) : Optional.empty());
  }

  @Test
  void aReferralCanBeStrengthenedAndNeverWeakened() {
    Referral second = new Referral(Panel.SECOND_PERSON, "large");
    Referral committee = new Referral(Panel.COMMITTEE, "an edition");
    assertThat(REPORTED.referred(second).referred(committee).referral()).isEqualTo(committee);
    assertThat(REPORTED.referred(committee).referred(second).referral()).isEqualTo(committee);
    assertThat(REPORTED.referred(second).referred(null).referral()).isEqualTo(second);
  }

  @ParameterizedTest
  @CsvSource({
    "101, true, ",
    "99, true, ",
    "101.01, true, by 101.0000 bp",
    "98.99, true, by 101.0000 bp",
    "101, false, adds or takes away",
    ", true, adds or takes away"
  })
  void aSourcesCorrectionNeedsASecondPersonIfItIsOverTheLimitOrOfUnknownSize(
      BigDecimal corrected, boolean complete, String why) {
    List<LevelChange> changes =
        List.of(new LevelChange("I", DAY, new BigDecimal("100"), corrected));
    Referral referral = Referral.ofFetched(Policy.DEFAULT, changes, complete);
    if (why == null) {
      assertThat(referral).isNull();
    } else {
      assertThat(referral.panel()).isEqualTo(Panel.SECOND_PERSON);
      assertThat(referral.why()).contains(why);
    }
  }

  @Test
  void reopeningVoidsTheOldVerdictAndBarsWhoeverAskedForIt() {
    ErrorCase declined = REPORTED.showing(SHOWN, null).decided(State.DECLINED, List.of("bob"));
    ErrorCase reopened = declined.reopened("cat", 9);
    assertThat(reopened.state()).isEqualTo(State.AWAITING_COMMITTEE);
    assertThat(reopened.raisedBy()).containsExactly("ann", "cat");
    assertThat(reopened.decidedBy()).isEmpty();
    assertThat(reopened.impact().id()).isNotEqualTo(SHOWN.id());
    assertThat(List.of(REPORTED, declined, reopened, reopened.showing(SHOWN, null)))
        .extracting(ErrorCase::isJustReopened)
        .containsExactly(false, false, true, false);
  }

  @Test
  void aCaseIsStaleUntilItsImpactIsShownAfresh() {
    assertThat(REPORTED.madeStale().stale()).isTrue();
    assertThat(REPORTED.madeStale().showing(SHOWN, null).stale()).isFalse();
  }

  /** The level was published on a Friday. A day ends in New York. */
  @ParameterizedTest
  @CsvSource({"INPUT, 2024-01-09", "CALCULATION, 2024-02-04"})
  void theWindowIsTwoPublicationDaysOrThirtyCalendarDays(ErrorKind kind, LocalDate lastDay) {
    Calendars calendars =
        Calendars.of(List.of(new CalendarDefinition("WEEK", List.of(), List.of())), List.of());
    assertThat(kind.windowEnd(DAY, calendars.get("WEEK")))
        .isEqualTo(PublicationTime.endOf(lastDay));
  }

  @Test
  void saysWhereItStandsAndWhoDecidedIt() {
    assertThat(REPORTED.describe()).isEqualTo("reported, input error: a wrong price");
    assertThat(REPORTED.decided(State.DECLINED, List.of("bob", "cat")).describe())
        .isEqualTo("declined, input error: a wrong price; decided by bob, cat");
  }
}
