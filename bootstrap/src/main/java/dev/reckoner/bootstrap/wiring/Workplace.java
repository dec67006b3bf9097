package dev.reckoner.bootstrap.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.reckoner.adapters.marketdata.format.VendorFiles;
import dev.reckoner.adapters.persistence.JsonCodec;
import dev.reckoner.application.catalogue.DefinitionFiles;
import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.intake.MarketFiles;
import dev.reckoner.application.intake.Source;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.config.HomeClock;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An open installation: its store, its workflows, and the sources and channels that it is
 * configured with.
 */
public final class Workplace implements AutoCloseable {
  private final Home home;
  private final Configuration configuration;
  private final HomeClock clock;
  private final Injector injector;
  private final Deque<Runnable> closing = new ArrayDeque<>();

  private Workplace(
      Home home, Configuration configuration, Store store, HomeClock clock, MeterRegistry meters) {
    this.home = home;
    this.configuration = configuration;
    this.clock = clock;
    closing.push(store::close);
    configuration.channels().forEach(channel -> closing.push(channel::close));
    injector =
        Guice.createInjector(
            new Workflows(),
            binder -> {
              binder.bind(Store.class).toInstance(store);
              binder.bind(Codec.class).toInstance(new JsonCodec(Facts.TYPES));
              binder.bind(Clock.class).toInstance(clock);
              binder.bind(MeterRegistry.class).toInstance(meters);
              binder.bind(MarketFiles.class).toInstance(new VendorFiles(configuration.vendors()));
              binder.bind(DefinitionFiles.class).toInstance(Formats.definitions());
            });
  }

  /** For one command. The caller holds the home's lock. */
  public static Workplace open(Home home, Map<String, String> environment, boolean writes) {
    MeterRegistry meters = new CompositeMeterRegistry();
    Configuration configuration =
        Configuration.of(Configuration.fileOf(home), home, environment, meters);
    Store store =
        writes ? configuration.stores().open(older -> {}) : configuration.stores().openToRead();
    return new Workplace(
        home, configuration, store, new HomeClock(home, Clock.systemUTC()), meters);
  }

  /**
   * With an empty store. A configuration file that is there already is kept. The caller holds the
   * home's lock.
   */
  public static Workplace create(Home home, Map<String, String> environment) {
    MeterRegistry meters = new CompositeMeterRegistry();
    if (!home.isInstalled()) {
      home.write(home.configuration(), new String(Configuration.initial().content(), UTF_8));
    }
    Configuration configuration =
        Configuration.of(Configuration.fileOf(home), home, environment, meters);
    return new Workplace(
        home,
        configuration,
        configuration.stores().create(),
        new HomeClock(home, Clock.systemUTC()),
        meters);
  }

  /** A workflow, or a port. */
  public <T> T get(Class<T> type) {
    return injector.getInstance(type);
  }

  public Home home() {
    return home;
  }

  public HomeClock clock() {
    return clock;
  }

  public List<Source> sources() {
    return configuration.sources();
  }

  public List<Channel> channels() {
    return configuration.channels();
  }

  public boolean isSandbox() {
    return Installation.of(get(Ledger.class).view()).sandbox();
  }

  /** Applies a command's --now, or its absence. */
  public void setClock(@Nullable Instant asked, boolean writes) {
    clock.set(
        isSandbox(),
        asked,
        get(Store.class).head().filter(head -> head.number() > 1).map(Commit::at),
        writes);
  }

  /** In the reverse of the order of opening. */
  @Override
  public void close() {
    while (!closing.isEmpty()) {
      closing.pop().run();
    }
  }
}
