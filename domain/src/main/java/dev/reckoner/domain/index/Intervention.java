package dev.reckoner.domain.index;

import dev.reckoner.domain.fact.Rule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A decided act on one index, outside its definition. */
public sealed interface Intervention extends Rule {
  String index();

  LocalDate date();

  @Override
  default String subject() {
    return index();
  }

  @Override
  default LocalDate bearsFrom() {
    return date();
  }

  /**
   * No level is published from a date on. Once it is lifted, the days in between are published
   * late.
   */
  record Suspension(String index, LocalDate date, String cause, boolean lifted)
      implements Intervention {
    @Override
    public String describe() {
      return "suspension of "
          + index
          + " from "
          + date
          + (lifted ? ", lifted" : "")
          + " ("
          + cause
          + ")";
    }
  }

  /** The index has no level on or after a date, unless that has been revoked. */
  record Cessation(String index, LocalDate date, @Nullable Boolean revoked)
      implements Intervention {
    public Cessation(String index, LocalDate date) {
      this(index, date, null);
    }

    boolean isRevoked() {
      return Boolean.TRUE.equals(revoked);
    }

    @Override
    public String describe() {
      return index + (isRevoked() ? " no longer ceases from " : " ceases from ") + date;
    }
  }

  /**
   * At a date's close, the holding of one component becomes one of equal value in another, which
   * takes its weight.
   */
  record Substitution(String index, LocalDate date, String outgoing, String incoming)
      implements Intervention {
    @Override
    public String key() {
      return index + " " + date + " " + outgoing;
    }

    @Override
    public String describe() {
      return incoming + " replaces " + outgoing + " in " + index + " at the close of " + date;
    }
  }

  /**
   * The basket rebalances on a date to weights that then hold until its definition gives new ones.
   */
  record WeightAdjustment(String index, LocalDate date, Map<String, BigDecimal> weights)
      implements Intervention {
    public WeightAdjustment {
      weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    }

    @Override
    public String describe() {
      return index + " rebalances on " + date + " to " + weights;
    }
  }

  /** A date's level is this one, whatever the formula gives. */
  record LevelAdjustment(String index, LocalDate date, BigDecimal level) implements Intervention {
    @Override
    public String describe() {
      return "level of " + index + " on " + date + " set to " + level.toPlainString();
    }
  }
}
