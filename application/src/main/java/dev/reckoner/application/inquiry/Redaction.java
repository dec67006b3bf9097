package dev.reckoner.application.inquiry;

import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.domain.explain.Explanation;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.market.Obstacle;
import java.util.List;
import java.util.Set;

/**
 * Takes out of an answer what its asker may not read: a held price, the troubles of a source, and
 * the folders in which files lay.
 */
public final class Redaction {
  private static final String AWAITED = "data that has not come, or is being checked";
  private static final Set<Obstacle.Kind> OF_DATA =
      Set.of(Obstacle.Kind.LATE, Obstacle.Kind.NO_DATA, Obstacle.Kind.HELD);

  private final boolean whole;

  private Redaction(boolean whole) {
    this.whole = whole;
  }

  public static Redaction of(Request request) {
    return new Redaction(request.may(Permission.READ_DATA));
  }

  public Impact impact(Impact impact) {
    return whole
        ? impact
        : new Impact(
            impact.id(),
            impact.inputs().stream()
                .map(
                    each ->
                        new Impact.Input(
                            each.subject(),
                            each.date(),
                            each.before(),
                            each.after(),
                            place(each.place()),
                            each.vendor(),
                            each.term(),
                            each.replaces() == null ? null : place(each.replaces())))
                .toList(),
            obstacles(impact.obstacles()),
            impact.lines());
  }

  List<String> obstacles(List<String> messages) {
    return whole || messages.isEmpty() ? messages : List.of(AWAITED);
  }

  IndexState state(IndexState state) {
    return whole
        ? state
        : new IndexState(
            state.index(),
            state.waitsOn(),
            state.obstacles().stream().map(Redaction::obstacle).toList(),
            state.needs());
  }

  Explanation working(Explanation working) {
    return whole
        ? working
        : new Explanation(
            working.index(),
            working.date(),
            working.title(),
            working.section(),
            working.previousDate(),
            working.components(),
            working.terms(),
            working.notes(),
            working.inputs().stream().map(Redaction::input).toList(),
            working.facts(),
            working.unrounded(),
            working.rounding(),
            working.level(),
            working.flags());
  }

  /** Of text that may cite a "file:line". */
  String place(String place) {
    return whole ? place : place.replaceAll("[^(]*[/\\\\](?=[^/\\\\]*:\\d+\\)?$)", "");
  }

  private static Obstacle obstacle(Obstacle obstacle) {
    return OF_DATA.contains(obstacle.kind())
        ? new Obstacle(
            obstacle.kind(),
            obstacle.subject(),
            obstacle.date(),
            obstacle.subject() + " awaits " + AWAITED + ", for " + obstacle.date())
        : obstacle;
  }

  private static Explanation.Input input(Explanation.Input input) {
    return new Explanation.Input(
        input.series(),
        input.role(),
        input.date(),
        input.value(),
        input.fileHash().isEmpty() ? input.file() : input.file().replaceFirst(".*[/\\\\]", ""),
        input.fileHash(),
        input.line(),
        input.vendor(),
        input.fallback(),
        input.commit(),
        input.receivedAt());
  }
}
