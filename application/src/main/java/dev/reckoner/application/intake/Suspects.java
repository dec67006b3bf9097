package dev.reckoner.application.intake;

import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values that have been held, so that one which is sent again is not judged again. */
final class Suspects {
  private record Slot(String series, LocalDate date, String vendor) {}

  private final View view;
  private final Map<Slot, List<Facts.Known>> versions = new HashMap<>();

  Suspects(View view) {
    this.view = view;
    for (Facts.Known known : Facts.history(view, Facts.MARKET)) {
      if (known.fact() instanceof SuspectValue suspect) {
        versions
            .computeIfAbsent(
                new Slot(suspect.series(), suspect.date(), suspect.vendor()),
                slot -> new ArrayList<>())
            .add(known);
      }
    }
  }

  /** The value that is now held for a vendor's series and date. */
  Optional<SuspectValue> held(Reading.Value value, String vendor) {
    List<Facts.Known> own = of(value, vendor);
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of((SuspectValue) own.get(own.size() - 1).fact())
            .filter(last -> last.state() == SuspectValue.State.HELD);
  }

  /**
   * Whether this very value is held or was rejected. One that was rejected for coming early may
   * come again on its day.
   */
  boolean bars(Reading.Value value, String vendor, LocalDate today) {
    boolean barred = false;
    boolean early = false;
    for (Facts.Known known : of(value, vendor)) {
      SuspectValue suspect = (SuspectValue) known.fact();
      if (suspect.value().compareTo(value.value()) == 0) {
        if (suspect.state() == SuspectValue.State.HELD) {
          early = PublicationTime.dayOf(view.header(known.commit()).at()).isBefore(value.date());
        }
        barred =
            switch (suspect.state()) {
              case HELD -> true;
              case ACCEPTED -> false;
              case REJECTED -> !early || today.isBefore(value.date());
            };
      }
    }
    return barred;
  }

  private List<Facts.Known> of(Reading.Value value, String vendor) {
    return versions.isEmpty()
        ? List.of()
        : versions.getOrDefault(new Slot(value.series(), value.date(), vendor), List.of());
  }
}
