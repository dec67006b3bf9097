package dev.reckoner.bootstrap.wiring;

import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.intake.Source;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.bootstrap.config.HomeClock;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;

/** Reaches into an open installation, as only a test may. */
public final class Workplaces {
  private static final class Adapters {
    @Inject List<Source> sources;
    @Inject List<Channel> channels;
  }

  private Workplaces() {}

  public static <T> T get(Workplace workplace, Class<T> type) {
    return workplace.workflows().get(type);
  }

  public static void setClock(Workplace workplace, Instant asked, boolean moves) {
    get(workplace, HomeClock.class).set(get(workplace, Ledger.class), asked, moves);
  }

  public static List<Source> sources(Workplace workplace) {
    return workplace.workflows().inject(new Adapters()).sources;
  }

  public static List<Channel> channels(Workplace workplace) {
    return workplace.workflows().inject(new Adapters()).channels;
  }
}
