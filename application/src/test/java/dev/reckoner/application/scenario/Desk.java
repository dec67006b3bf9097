package dev.reckoner.application.scenario;

import static dev.reckoner.application.scenario.Rules.basket;

import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.index.Definition;
import java.util.List;

/** A sandbox with one small index, which holds COTTON alone and so follows it from 0.80. */
final class Desk extends Trial {
  static final Definition FIBRE = basket("FIBRE", "{COTTON: 1}", "rounding: 4 decimals");
  static final Request AGENT = Request.by(Actor.SANDBOX, "It seems right");

  Desk(Rule... rules) {
    super(List.of(rules));
  }

  /** With levels of 100 and 105 for the first two days, and the clock on the third. */
  static Desk running() {
    Desk desk = new Desk(FIBRE).on("2024-01-03");
    desk.load("2024-01-02,COTTON,0.80", "2024-01-03,COTTON,0.84");
    desk.runs();
    return desk.on("2024-01-04");
  }

  /** Sets the clock to the evening of a day. */
  Desk on(String date) {
    at(date + "T18:00");
    return this;
  }

  /** Loads prices, and gives what the receipt says. */
  String receipt(String... rows) {
    return receiptFrom(null, rows);
  }

  String receiptFrom(String vendor, String... rows) {
    return file(OPERATOR, vendor, PlainFiles.PRICES, rows);
  }

  /** Accepts what is held for a day, or for all. */
  void accept(String day) {
    get(HeldValues.class)
        .accept(AGENT, new HeldValues.Choice(null, day == null ? null : date(day), null));
  }

  void rejectAll() {
    get(HeldValues.class).reject(AGENT, HeldValues.Choice.ALL);
  }

  /** Each as "2024-01-02,FIBRE,100.0000". */
  List<String> table() {
    return lines().stream()
        .map(LevelInquiry.Line::level)
        .map(level -> level.date() + "," + level.index() + "," + level.value().toPlainString())
        .toList();
  }

  /** Each as "2024-01-04,COTTON,84". */
  List<String> heldRows() {
    return held().stream()
        .map(each -> each.date() + "," + each.series() + "," + each.value().toPlainString())
        .toList();
  }
}
