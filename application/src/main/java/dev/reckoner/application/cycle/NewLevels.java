package dev.reckoner.application.cycle;

import dev.reckoner.domain.correction.LevelChange;
import dev.reckoner.domain.publication.Level;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Tells a preview of the levels that are not published yet, where a wrong value shows first. */
final class NewLevels {
  private NewLevels() {}

  static Optional<String> inWords(Collection<Outcome> outcomes) {
    List<LevelChange> moves = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Level last = outcome.lastStood;
      if (last == null) {
        continue;
      }
      BigDecimal before = last.value();
      for (Level level : outcome.calculated) {
        if (level.date().isAfter(last.date())) {
          moves.add(new LevelChange(level.index(), level.date(), before, level.value()));
        }
        before = level.date().isBefore(last.date()) ? before : level.value();
      }
    }
    return moves.stream()
        .max(Comparator.comparing(move -> size(move).abs()))
        .map(
            largest ->
                "New levels that would come: "
                    + moves.size()
                    + "; the largest move in a day is "
                    + size(largest).toPlainString()
                    + " bp, of "
                    + largest.index()
                    + " on "
                    + largest.date());
  }

  private static BigDecimal size(LevelChange move) {
    return move.basisPoints().orElse(BigDecimal.ZERO).setScale(0, RoundingMode.HALF_UP);
  }
}
