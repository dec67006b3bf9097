package dev.reckoner.application.restatement;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.correction.LevelChange;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A case as one commit leaves it.
 *
 * @param impact null if it is as it was
 * @param announces whether the commit tells subscribers of it
 */
public record Finding(ErrorCase errorCase, @Nullable Impact impact, boolean announces) {
  /** Works out a case's impact and window from how its indices differ. */
  static Finding of(
      ErrorCase errorCase,
      List<Impact.Input> inputs,
      Collection<Difference> differences,
      Draft draft) {
    List<Difference> material =
        differences.stream()
            .filter(Difference::isMaterial)
            .sorted(Comparator.comparing(each -> each.index().id()))
            .toList();
    List<LevelChange> changes = material.stream().flatMap(each -> each.changes().stream()).toList();
    String lines = Impact.pack(changes.stream());
    String digest = digest(lines);
    ErrorCase.Shown shown =
        new ErrorCase.Shown(
            draft.number() + "-" + digest.substring(0, 8),
            digest,
            differences.stream()
                .collect(
                    Collectors.toMap(
                        each -> each.index().id(),
                        Difference::lastOfficial,
                        (one, other) -> one,
                        TreeMap::new)),
            material.size(),
            changes.size(),
            changes.stream().map(LevelChange::date).min(Comparator.naturalOrder()).orElse(null),
            changes.stream().map(LevelChange::date).max(Comparator.naturalOrder()).orElse(null),
            LevelChange.largest(changes));
    Map<Long, LocalDate> days = new HashMap<>();
    Instant windowEnd =
        material.stream()
            .map(
                each ->
                    errorCase
                        .kind()
                        .windowEnd(
                            each.firstInherited()
                                .orElseGet(
                                    () ->
                                        days.computeIfAbsent(
                                            each.firstPublished(),
                                            commit ->
                                                PublicationTime.dayOf(
                                                    draft.view().timeOf(commit)))),
                            each.index().calendar()))
            .min(Comparator.naturalOrder())
            .orElse(null);
    List<String> obstacles =
        material.stream()
            .flatMap(each -> each.obstacles().stream())
            .map(Obstacle::message)
            .distinct()
            .toList();
    ErrorCase showing = errorCase.showing(shown, windowEnd);
    ErrorCase.State state =
        material.isEmpty()
            ? ErrorCase.State.NO_EFFECT
            : !obstacles.isEmpty()
                ? ErrorCase.State.AWAITING_DATA
                : showing.route(Cases.policy(draft.view()));
    return new Finding(
        showing.in(state),
        new Impact(shown.id(), inputs, obstacles, lines),
        state != errorCase.state());
  }

  static String digest(String lines) {
    return Chain.sha256(lines.getBytes(UTF_8));
  }

  /** Whether the correction now goes into the published history. */
  public boolean applies() {
    return errorCase.holding().isEmpty();
  }

  public void record(Draft draft) {
    draft.add(Cases.KIND, errorCase.id(), errorCase);
    if (impact != null) {
      draft.add(Impact.KIND, errorCase.id(), impact);
    }
  }
}
