package dev.reckoner.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.Status;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class IndexRowTest {
  @Test
  void anIndexThatWaitsForTodayStillCountsAsIndicativeAndDisrupted() {
    LocalDate day = LocalDate.of(2024, 1, 18);
    Level last = new Level("A", day, BigDecimal.TEN, Status.INDICATIVE, Flag.DISRUPTED.bit(), 1, 1);
    Obstacle late = new Obstacle(Obstacle.Kind.LATE, "GOLD", day.plusDays(1), "load it");

    IndexRow row =
        IndexRow.of(
            new IndexInquiry.Summary(
                "A", "A", "basket", "heavy", "USD", "NYMEX", day, null, "active"),
            List.of(new LevelInquiry.Line(last, "live", false)),
            new IndexState("A", late.date(), List.of(late), List.of()));

    assertThat(row.standings()).containsExactly("waiting", "disrupted", "indicative");
  }
}
