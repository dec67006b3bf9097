package dev.reckoner.bootstrap.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Act;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Actor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltInIndexTest {
  private static final Request OPERATOR = Request.by(Actor.SANDBOX);

  @Test
  void oneThatIsAddedLaterBringsItsReferenceData(@TempDir Path directory) {
    Operator operator = new Operator(directory);
    operator.ok(
        "init --sandbox --home h --definitions "
            + operator.file(
                "indices.yaml",
                "- {id: OIL, type: basket, calendar: NYMEX, currency: USD, start-date: 2024-01-02,"
                    + " start-level: 100, rounding: 2 decimals, rebalance-on: business day 1,"
                    + " rebalance-type: perfect-weight, weights: {CL: 1}}"));
    try (Workplace workplace = Workplace.open(new Home(operator.path("h")), Map.of(), true)) {
      Ledger ledger = Workplaces.get(workplace, Ledger.class);
      // As if this release were the first to have them.
      Set<String> later =
          Set.of("heavy", "EUA", "FX", "TARGET", "USD", "EUR", "USD/EUR", "EUR/USD", "MQSCLLLE");
      List<Rule> rules = Workplaces.get(workplace, Rulebooks.class).of(ledger.view()).rules();
      ledger.write(
          OPERATOR,
          "test",
          draft -> {
            Facts.record(
                draft,
                rules.stream()
                    .filter(rule -> later.contains(rule.subject()))
                    .map(rule -> new Facts.Item(rule, true, "absent", ""))
                    .toList());
            return draft;
          });

      assertThat(brought(workplace, "MQCPGC0I"))
          .contains(
              "universe heavy",
              "calendar EUA",
              "calendar FX",
              "core set of heavy",
              "MQSCLLLE is Lead")
          .doesNotContain("TARGET", "is funded");
      assertThat(brought(workplace, "MQCP713U"))
          .contains(
              "calendar TARGET",
              "TARGET is closed on 1999-12-31",
              "EUR is funded",
              "USD is funded",
              "USD converts to EUR")
          .doesNotContain("universe", "EUA", "EUR converts");
    }

    operator.run("run --home h").expect(3);
    assertThat(operator.run("run --home h").expect(3).out()).contains("no level changed");
    operator.ok("verify --home h");
  }

  private static String brought(Workplace workplace, String index) {
    return String.join(
        "\n",
        Workplaces.get(workplace, Proposals.class)
            .preview(OPERATOR, Act.of(Act.Type.NEW_INDEX, Map.of("index", index)), List.of())
            .preview()
            .terms());
  }
}
