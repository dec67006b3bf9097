package dev.reckoner.bootstrap.intake;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Messages;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.correction.ErrorCase;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sandbox with one small index, which holds COTTON alone and so follows it from 0.80. */
final class Desk {
  static final String BASKET =
      """
      - id: FIBRE
        type: basket
        calendar: NYMEX
        currency: USD
        start-date: 2024-01-02
        start-level: 100
        rounding: 4 decimals
        rebalance-on: business day 1
        rebalance-type: perfect-weight
        weights: {COTTON: 1}
      """;

  final Operator operator;
  private String now = Operator.newYork("2024-01-02T18:00");
  private int files;

  Desk(Path directory) {
    this(directory, BASKET);
  }

  Desk(Path directory, String definitions) {
    operator = new Operator(directory);
    operator.ok(
        "init --home h --sandbox --definitions " + operator.file("indices.yaml", definitions));
  }

  /** The basket, starting on another day on which it rebalances. */
  static String basketFrom(String date, String schedule) {
    return BASKET.replace("2024-01-02", date).replace("business day 1", schedule);
  }

  /** With levels of 100 and 105 for the first two days, and the clock on the third. */
  static Desk running(Path directory) {
    Desk desk = new Desk(directory).on("2024-01-03");
    desk.load("2024-01-02,COTTON,0.80", "2024-01-03,COTTON,0.84");
    desk.ok("run");
    return desk.on("2024-01-04");
  }

  /** Sets the clock to the evening of a day. */
  Desk on(String date) {
    now = Operator.newYork(date + "T18:00");
    return this;
  }

  Operator.Result run(String line, String... more) {
    return operator.run(
        line,
        Stream.concat(Arrays.stream(more), Stream.of("--home", "h", "--now", now))
            .toArray(String[]::new));
  }

  Operator.Result ok(String line, String... more) {
    return run(line, more).expect(Exit.DONE);
  }

  String prices(String... rows) {
    return operator.file(
        "prices-" + ++files + ".csv", "date,series,value\n" + String.join("\n", rows) + "\n");
  }

  Operator.Result load(String... rows) {
    return ok("load " + prices(rows));
  }

  void configure(String yaml) {
    operator.file("h/reckoner.yaml", yaml);
  }

  /** The first columns of a command's table. */
  List<String> table(String command, int columns) {
    return ok(command + " --format csv").rows().stream()
        .map(
            row ->
                Arrays.stream(row.split(",", -1)).limit(columns).collect(Collectors.joining(",")))
        .toList();
  }

  List<String> levels() {
    return table("levels", 3);
  }

  List<String> held() {
    return table("held", 3);
  }

  List<ErrorCase> cases() {
    return read(Cases::of);
  }

  long commits() {
    return read(View::commit);
  }

  List<Recorded<Message>> alerts() {
    return read(view -> view.find(Messages.KIND, "alert"));
  }

  <T> T read(Function<View, T> reading) {
    try (Workplace workplace = Workplace.open(new Home(operator.path("h")), Map.of(), false)) {
      return reading.apply(Workplaces.get(workplace, Ledger.class).view());
    }
  }
}
