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
    return whole ? impact : impact.inPublic();
  }

  List<String> obstacles(List<String> messages) {
    return whole || messages.isEmpty() ? messages : List.of(Impact.AWAITED);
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

  String place(String place) {
    return whole ? place : Impact.withoutFolders(place);
  }

  private static Obstacle obstacle(Obstacle obstacle) {
    return OF_DATA.contains(obstacle.kind())
        ? new Obstacle(
            obstacle.kind(),
            obstacle.subject(),
            obstacle.date(),
            obstacle.subject()
                + " awaits data for "
                + obstacle.date()
                + " that has not come, or is being checked")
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
