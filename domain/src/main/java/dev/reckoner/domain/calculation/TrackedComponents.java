package dev.reckoner.domain.calculation;

import static java.util.Objects.requireNonNull;

import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.Blocked;
import dev.reckoner.domain.market.Leaf;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.Quote;
import dev.reckoner.domain.methodology.Close;
import dev.reckoner.domain.methodology.Components;
import dev.reckoner.domain.number.Quantity;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calculated components of one index, quoted from their tracks. */
final class TrackedComponents implements Components {
  /** A component that has no level yet. */
  private record Unstarted(String id, @Nullable Quantity price, int flags, List<Leaf> leaves)
      implements Quote {}

  private final Rulebook rules;
  private final Map<String, Track> tracks;
  private final Map<String, Track> own = new HashMap<>();

  TrackedComponents(String holder, Rulebook rules, Map<String, Track> tracks) {
    this.rules = rules;
    this.tracks = tracks;
    for (String id : rules.graph().componentsOf(holder)) {
      own.put(id, requireNonNull(tracks.get(id), id));
    }
  }

  @Override
  public @Nullable Quote find(String id, LocalDate date) {
    if (own.isEmpty()) {
      return null;
    }
    Track track = own.get(id);
    return track != null ? quote(track, date) : rules.defines(id) ? nestedLeaf(id, date) : null;
  }

  /** A frozen leaf that is itself an index, further down than the holder's own components. */
  private Quote nestedLeaf(String id, LocalDate date) {
    Track track = tracks.get(id);
    if (track == null) {
      throw new Blocked(
          Obstacle.Kind.STOPPED,
          id,
          date,
          "units of "
              + id
              + " are frozen on "
              + date
              + ", and no definition below holds it any more; have the committee adjust the index");
    }
    return quote(track, date);
  }

  private static Quote quote(Track track, LocalDate date) {
    if (track.blockedOn() != null && !date.isBefore(track.blockedOn())) {
      throw new Blocked(track.obstacles());
    }
    if (track.index().hasCeasedBy(date)) {
      throw new Blocked(
          Obstacle.Kind.STOPPED,
          track.id(),
          date,
          "the component "
              + track.id()
              + " ceased from "
              + track.index().ceasesFrom().orElseThrow()
              + "; have the committee revoke the cessation, or discontinue the indices that hold"
              + " it");
    }
    Close close = track.onOrBefore(date);
    return close != null ? close : new Unstarted(track.id(), null, 0, List.of());
  }
}
