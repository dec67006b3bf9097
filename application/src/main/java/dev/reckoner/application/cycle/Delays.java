package dev.reckoner.application.cycle;

import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.publication.Level;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Which levels are late, as of a commit. */
public final class Delays {
  /** The word that follows a late level's flags. */
  public static final String LATE = "late";

  private record Known(Delay delay, Set<String> indices, Optional<Instant> setBackTo) {}

  /** The days on which one index was late. */
  public record Days(NavigableMap<LocalDate, LocalDate> spells) {
    static final Days NONE = new Days(Collections.emptyNavigableMap());

    public boolean contains(LocalDate date) {
      Map.Entry<LocalDate, LocalDate> spell = spells.floorEntry(date);
      return spell != null && !date.isAfter(spell.getValue());
    }

    Days and(LocalDate first, LocalDate last) {
      NavigableMap<LocalDate, LocalDate> more = new TreeMap<>(spells);
      more.put(first, last);
      return new Days(more);
    }
  }

  private final List<Known> known;

  /** Knows of the days in a period. */
  public Delays(View view, LocalDate from, LocalDate to) {
    known =
        view.find(Delay.KIND, Set.of(), from, to).stream()
            .map(
                each ->
                    new Known(
                        each.entry(),
                        new HashSet<>(each.entry().indices()),
                        view.setBackAfter(each.commit())))
            .toList();
  }

  /** A level's flags as they are published. */
  public static String flags(Level level, boolean late) {
    String flags = Flag.words(level.flags());
    return late ? (flags + " " + LATE).strip() : flags;
  }

  public Days of(Index index) {
    NavigableMap<LocalDate, LocalDate> spells = new TreeMap<>();
    for (Known each : known) {
      if (each.indices().contains(index.id())) {
        // A fast clock finds delays on days whose time has not come.
        LocalDate last =
            each.setBackTo()
                .map(to -> PublicationTime.lastOfficialDay(to, index.calendar()))
                .filter(each.delay().last()::isAfter)
                .orElse(each.delay().last());
        if (!last.isBefore(each.delay().first())) {
          spells.put(each.delay().first(), last);
        }
      }
    }
    return new Days(spells);
  }
}
