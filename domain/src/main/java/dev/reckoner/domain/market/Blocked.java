package dev.reckoner.domain.market;

import java.time.LocalDate;
import java.util.List;

/** Ends one index's calculation at a date. It never leaves the recalculation. */
public final class Blocked extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Obstacle> obstacles;

  public Blocked(List<Obstacle> obstacles) {
    super(obstacles.get(0).message(), null, false, false);
    this.obstacles = List.copyOf(obstacles);
  }

  public Blocked(Obstacle.Kind kind, String subject, LocalDate date, String message) {
    this(List.of(new Obstacle(kind, subject, date, message)));
  }

  public List<Obstacle> obstacles() {
    return obstacles;
  }
}
