package dev.reckoner.application.cycle;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.index.Index;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Tells subscribers that indices have a new calculation agent, in place of sending their history
 * again.
 */
final class HandoverNotice {
  private HandoverNotice() {}

  /** For operators, who may not have seen a preview. */
  static Optional<Message> doubts(Collection<Outcome> outcomes, LocalDate today) {
    List<Outcome> doubted =
        outcomes.stream()
            .filter(outcome -> !outcome.handoverDoubts.isEmpty())
            .sorted(Comparator.comparing(outcome -> outcome.index.id()))
            .toList();
    return doubted.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Message(
                Message.Kind.ALERT,
                today,
                "The other agent's figures differ from ours at a handover",
                doubted.stream()
                    .flatMap(outcome -> outcome.handoverDoubts.stream())
                    .collect(Collectors.joining("\n", "", "\n")),
                doubted.stream().map(outcome -> outcome.index.id()).toList(),
                List.of()));
  }

  static Optional<Message> of(Collection<Outcome> outcomes, LocalDate today) {
    List<Index> indices =
        outcomes.stream()
            .filter(
                outcome ->
                    !outcome.calculated.isEmpty()
                        && outcome.isNewlyInherited(outcome.calculated.get(0)))
            .map(outcome -> outcome.index)
            .sorted(Comparator.comparing(Index::id))
            .toList();
    if (indices.isEmpty()) {
      return Optional.empty();
    }
    Sheet.Builder sheet =
        new Sheet.Builder(
            Sheet.Kind.NOTICE, "handover", "date", Sheet.INDEX, "level", "calculated-here-from");
    for (Index index : indices) {
      Map.Entry<LocalDate, BigDecimal> last = index.inherited().all().lastEntry();
      sheet.add(last.getKey(), index.id(), last.getValue(), index.calendar().next(last.getKey()));
    }
    List<String> ids = indices.stream().map(Index::id).toList();
    return Optional.of(
        new Message(
            Message.Kind.NOTICE,
            today,
            "Change of calculation agent",
            "This agent now calculates "
                + Words.some(ids)
                + ". The levels that the previous agent published stand as they are, and are not"
                + " sent again. The file 'handover' gives the last of them, from which each index"
                + " goes on.\n",
            ids,
            List.of(sheet.build())));
  }
}
