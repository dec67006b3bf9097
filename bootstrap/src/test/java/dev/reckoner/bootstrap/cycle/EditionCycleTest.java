package dev.reckoner.bootstrap.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Act;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.market.Obstacle;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a new installation does from the start. */
class EditionCycleTest extends Scenario {
  @Test
  void aStraySaturdayRowLeavesFridayLate() {
    start(Trial.USUAL);
    trial.catchUp("01-02", "01-04");
    trial.evening("01-05", "CL=");

    CycleReport report = trial.at("01-06T09:00").load("01-06,CL,80").run();

    assertThat(Trial.stateOf(report, "OIL").obstacles())
        .extracting(Obstacle::kind)
        .containsExactly(Obstacle.Kind.LATE);
    trial.load("01-05,CL,84").run();
    assertThat(trial.level("OIL", "01-05")).isEqualTo("105.00 indicative");
  }

  @Test
  void aFreezeSurvivesACheckpointWhenLinkedDisruptionChanges() {
    String[] terms = {"rebalance-on: monday", "disruption-regime: longstop"};
    start(
        Trial.basket("MIX", "{AU: 0.9, AG: 0.6}", terms)
            + Trial.basket(
                "MIX",
                "{AU: 0.9, AG: 0.6}",
                terms[0],
                terms[1],
                "linked-disruption: false",
                "effective-from: 2024-01-30")
            + "- {type: series, id: [AU, AG], commodity: Metal}\n");
    trial.catchUp("01-02", "01-26");
    int price = 100;
    for (String day :
        List.of("01-29", "01-30", "01-31", "02-01", "02-02", "02-05", "02-06", "02-07")) {
      price += 3;
      trial.at(day + "T17:00").declare(day + ",AU,limit-price");
      assertThat(trial.evening(day, "AU=" + price, "AG=" + price / 2).indices())
          .noneMatch(IndexState::isStopped);
    }
    // Both are frozen at the units of 22 January, 0.9 and 1.2: 100 + 0.9 * 24 + 1.2 * 12.
    assertThat(trial.level("MIX", "02-07")).isEqualTo("136.00 indicative");
  }

  @Test
  void aBuiltInIndexThatIsAddedLaterBringsItsReferenceData() {
    start(Trial.USUAL);
    // As if this release were the first to have them.
    Set<String> later =
        Set.of("heavy", "EUA", "FX", "TARGET", "USD", "EUR", "USD/EUR", "EUR/USD", "MQSCLLLE");
    List<Rule> rules = trial.get(Rulebooks.class).of(trial.view()).rules();
    trial.write(
        draft ->
            Facts.record(
                draft,
                rules.stream()
                    .filter(rule -> later.contains(rule.subject()))
                    .map(rule -> new Facts.Item(rule, true, "absent", ""))
                    .toList()));

    assertThat(brought("MQCPGC0I"))
        .contains(
            "universe heavy",
            "calendar EUA",
            "calendar FX",
            "core set of heavy",
            "MQSCLLLE is Lead")
        .doesNotContain("TARGET", "is funded");
    assertThat(brought("MQCP713U"))
        .contains(
            "calendar TARGET",
            "TARGET is closed on 1999-12-31",
            "EUR is funded",
            "USD is funded",
            "USD converts to EUR")
        .doesNotContain("universe", "EUA", "EUR converts");
  }

  private String brought(String index) {
    return String.join(
        "\n",
        trial
            .get(Proposals.class)
            .preview(
                Request.by(Actor.SANDBOX),
                Act.of(Act.Type.NEW_INDEX, Map.of("index", index)),
                List.of())
            .preview()
            .terms());
  }
}
