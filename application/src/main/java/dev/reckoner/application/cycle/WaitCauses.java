package dev.reckoner.application.cycle;

import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.market.Obstacle;
import java.util.function.UnaryOperator;

/** Knows why an input is absent, from what happened on its way in. */
public interface WaitCauses {
  /**
   * Gives each obstacle its true cause and remedy, where more is known than that a value is late.
   */
  UnaryOperator<Obstacle> asOf(View view);
}
