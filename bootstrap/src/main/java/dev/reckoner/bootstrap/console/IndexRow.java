package dev.reckoner.bootstrap.console;

import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.inquiry.Performance;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.publication.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An index in a list, with its last level, if it has one, and its standing. */
public record IndexRow(
    IndexInquiry.Summary summary, @Nullable Level last, @Nullable Double change, String standing) {
  /**
   * What is amiss comes before the status of its level.
   *
   * @param latest the index's last few levels, oldest first
   */
  static IndexRow of(
      IndexInquiry.Summary summary, List<LevelInquiry.Line> latest, @Nullable IndexState state) {
    List<Level> two =
        latest.stream().skip(Math.max(0, latest.size() - 2)).map(LevelInquiry.Line::level).toList();
    Level last = two.isEmpty() ? null : two.get(two.size() - 1);
    return new IndexRow(
        summary,
        last,
        two.size() < 2 ? null : Performance.of(two).change(),
        standing(summary, last, state));
  }

  private static String standing(
      IndexInquiry.Summary summary, @Nullable Level last, @Nullable IndexState state) {
    if (!summary.state().equals("active")) {
      return summary.state();
    }
    if (state != null && state.isStopped()) {
      return "stopped";
    }
    if (state != null && state.isWaiting()) {
      return "waiting";
    }
    if (last == null) {
      return "not-started";
    }
    if (Flag.DISRUPTED.in(last.flags())) {
      return "disrupted";
    }
    return last.isOfficial() ? "official" : "indicative";
  }
}
