package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.bootstrap.wiring.Workplaces;
import java.nio.file.Path;
import java.util.List;

/**
 * A sandbox, in the folder "home", whose index ONE holds the series A alone. Both start at 100, so
 * each level is A's price.
 */
public final class OneIndex {
  public static final String DEFINITION =
      """
      - id: ONE
        type: basket
        calendar: NYMEX
        currency: USD
        start-date: 2024-01-02
        live-date: 2024-01-02
        start-level: 100
        rounding: 4 decimals
        rebalance-on: business day 1
        rebalance-type: perfect-weight
        weights: {A: 1}
      """;

  private OneIndex() {}

  /** On the evening of its start date, with that day published. */
  public static Operator create(Path directory) {
    Operator operator = new Operator(directory);
    operator.ok(
        "init --home home --sandbox --definitions "
            + operator.file("one.yaml", DEFINITION)
            + " --now "
            + Operator.newYork("2024-01-02T18:00"));
    operator.ok("load --home home " + price(operator, "2024-01-02", "100"));
    operator.ok("run --home home");
    return operator;
  }

  public static String prices(String date, String value) {
    return "date,series,value\n" + date + ",A," + value + "\n";
  }

  /** Writes a file, and gives its name. */
  public static String price(Operator operator, String date, String value) {
    return operator.file("a-" + date + ".csv", prices(date, value));
  }

  /** The audit trail's reasons for the commits of one action. */
  public static List<String> reasons(Served served, String action) {
    return Workplaces.get(served.workplace(), Store.class).commits(1, Long.MAX_VALUE).stream()
        .filter(commit -> commit.action().equals(action))
        .map(Commit::reason)
        .toList();
  }
}
