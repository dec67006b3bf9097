package dev.reckoner.application.clock;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells subscribers what a fast clock did. */
final class ClockNotice {
  private ClockNotice() {}

  /**
   * Gives the number of levels that became official before their time.
   *
   * @param sound the last commit that is not dated ahead
   */
  static int post(Draft draft, Rulebook rules, long sound) {
    Sheet.Builder sheet =
        new Sheet.Builder(Sheet.Kind.NOTICE, "official-early", "date", Sheet.INDEX, "level");
    Map<String, List<Recorded<Levels>>> published =
        draft.view().since(Levels.KIND, sound).stream()
            .collect(Collectors.groupingBy(Recorded::subject, TreeMap::new, Collectors.toList()));
    int early = 0;
    for (Map.Entry<String, List<Recorded<Levels>>> rows : published.entrySet()) {
      LocalDate passed =
          PublicationTime.lastOfficialDay(draft.now(), rules.index(rows.getKey()).calendar());
      for (Level level :
          Levels.standing(rows.getValue(), passed.plusDays(1), Ledger.LATEST).values()) {
        if (level.isOfficial()) {
          sheet.add(level.date(), level.index(), level.value());
          early++;
        }
      }
    }
    String text =
        "This installation's clock was fast. The messages of commits "
            + (sound + 1)
            + " to "
            + draft.view().commit()
            + " carry times that had not come yet. Publication goes on at the true time, "
            + PublicationTime.text(draft.now())
            + ", and message ids keep their order.\n\n"
            + "Levels that were announced as official stay official, and change only by a"
            + " restatement. "
            + (early == 0
                ? "None was announced before its publication time."
                : "The file 'official-early' lists those announced before their publication time.")
            + "\n\nDisregard any delay or late mark in those messages for a day whose publication"
            + " time has not passed.\n";
    Outbox.post(
        draft,
        new Message(
            Message.Kind.NOTICE,
            draft.today(),
            "The clock was wrong",
            text,
            List.of(),
            early == 0 ? List.of() : List.of(sheet.build())));
    return early;
  }
}
