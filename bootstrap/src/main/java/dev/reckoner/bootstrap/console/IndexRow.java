package dev.reckoner.bootstrap.console;

import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.inquiry.Performance;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.publication.Level;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An index in a list, with its last level if it has one.
 *
 * @param standings all that is true of it: first what is amiss, and then its last level's status
 */
public record IndexRow(
    IndexInquiry.Summary summary,
    @Nullable Level last,
    @Nullable Double change,
    List<String> standings) {
  /** From the index's last few levels, oldest first. */
  static IndexRow of(
      IndexInquiry.Summary summary, List<LevelInquiry.Line> latest, @Nullable IndexState state) {
    List<Level> two =
        latest.stream().skip(Math.max(0, latest.size() - 2)).map(LevelInquiry.Line::level).toList();
    Level last = two.isEmpty() ? null : two.get(two.size() - 1);
    return new IndexRow(
        summary,
        last,
        two.size() < 2 ? null : Performance.of(two).change(),
        standings(summary, last, state));
  }

  /** The one that a list shows. */
  public String standing() {
    return standings.get(0);
  }

  private static List<String> standings(
      IndexInquiry.Summary summary, @Nullable Level last, @Nullable IndexState state) {
    List<String> all = new ArrayList<>();
    if (!summary.state().equals("active")) {
      all.add(summary.state());
    }
    if (state != null && (state.isStopped() || state.isWaiting())) {
      all.add(state.isStopped() ? "stopped" : "waiting");
    }
    if (last != null && Flag.DISRUPTED.in(last.flags())) {
      all.add("disrupted");
    }
    all.add(last == null ? "not-started" : last.isOfficial() ? "official" : "indicative");
    return List.copyOf(all);
  }
}
