package dev.reckoner.bootstrap.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.util.Modules;
import dev.reckoner.adapters.marketdata.format.VendorFiles;
import dev.reckoner.adapters.persistence.JooqStore;
import dev.reckoner.adapters.persistence.JsonCodec;
import dev.reckoner.adapters.persistence.Stores;
import dev.reckoner.adapters.persistence.archive.ZipArchives;
import dev.reckoner.application.audit.Archives;
import dev.reckoner.application.audit.SheetFormat;
import dev.reckoner.application.catalogue.DefinitionFiles;
import dev.reckoner.application.clock.SandboxClock;
import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.intake.MarketFiles;
import dev.reckoner.application.intake.Source;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.ClockWatch;
import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Leadership;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.application.watch.Warnings;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.config.HomeClock;
import dev.reckoner.bootstrap.config.ServerSettings;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.check.Thresholds;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An open installation: its store, its workflows, and the sources and channels that it is
 * configured with.
 */
public final class Workplace implements AutoCloseable {
  private final Home home;
  private final Configuration configuration;
  private final HomeClock clock;
  private final Codec codec;
  private final Injector injector;
  private final Supplier<Leadership> entering;
  private final Deque<Runnable> closing = new ArrayDeque<>();
  private @Nullable Leadership leadership;

  private Workplace(
      Home home,
      Configuration configuration,
      JooqStore store,
      HomeClock clock,
      MeterRegistry meters) {
    this.home = home;
    this.configuration = configuration;
    this.clock = clock;
    codec = new JsonCodec(Facts.TYPES);
    closing.push(store::close);
    configuration.channels().forEach(channel -> closing.push(channel::close));
    entering =
        () -> {
          Leadership entered = store.leadership(configuration.server().agentName());
          closing.push(entered::close);
          return entered;
        };
    Ledger ledger =
        new Ledger(
            store,
            codec,
            clock,
            new ClockWatch(System::nanoTime, view -> Installation.of(view).sandbox()));
    injector = Guice.createInjector(new Workflows(), ports(ledger, meters));
  }

  /** Shares all that the other has open, and closes none of it. */
  private Workplace(Workplace other, Ledger ledger, HomeClock clock) {
    this.home = other.home;
    this.configuration = other.configuration;
    this.clock = clock;
    codec = other.codec;
    entering = other::leadership;
    injector =
        Guice.createInjector(
            Modules.override(new Workflows())
                .with(
                    binder -> {
                      // It knows why each channel last failed.
                      binder.bind(Outbox.class).toInstance(other.get(Outbox.class));
                      binder.bind(Rulebooks.class).toInstance(other.get(Rulebooks.class));
                    }),
            ports(ledger, other.get(MeterRegistry.class)));
  }

  private Module ports(Ledger ledger, MeterRegistry meters) {
    return binder -> {
      binder.bind(Ledger.class).toInstance(ledger);
      binder.bind(Store.class).toInstance(ledger.store());
      binder.bind(Codec.class).toInstance(codec);
      binder.bind(Archives.class).toInstance(new ZipArchives());
      binder.bind(SheetFormat.class).toInstance(Formats::writeCsv);
      binder.bind(SandboxClock.class).toInstance(clock::setBack);
      binder.bind(Warnings.class).toInstance(configuration.warnings());
      binder.bind(new TypeLiteral<List<Channel>>() {}).toInstance(configuration.channels());
      binder.bind(new TypeLiteral<List<Source>>() {}).toInstance(configuration.sources());
      binder.bind(MeterRegistry.class).toInstance(meters);
      binder.bind(MarketFiles.class).toInstance(new VendorFiles(configuration.vendors()));
      binder.bind(Thresholds.class).toInstance(configuration.checks());
      binder.bind(DefinitionFiles.class).toInstance(Formats.definitions());
    };
  }

  /** Starts up the libraries that are slow to start. Any thread can, ahead of {@link #open}. */
  public static void prepare() {
    new CompositeMeterRegistry().close();
    Stores.prepare();
  }

  /** For one command. The caller holds the home's lock. */
  public static Workplace open(Home home, Map<String, String> environment, boolean writes) {
    return open(home, environment, Clock.systemUTC(), writes);
  }

  /** The same, under a given clock of the machine. */
  public static Workplace open(
      Home home, Map<String, String> environment, Clock real, boolean writes) {
    return open(home, environment, real, writes, new CompositeMeterRegistry());
  }

  /** For the agent, whose parts report to its meters. The caller holds the home's lock. */
  public static Workplace openToServe(
      Home home, Map<String, String> environment, Clock real, MeterRegistry meters) {
    return open(home, environment, real, true, meters);
  }

  private static Workplace open(
      Home home,
      Map<String, String> environment,
      Clock real,
      boolean writes,
      MeterRegistry meters) {
    Configuration configuration =
        Configuration.of(Configuration.fileOf(home), home, environment, meters);
    Stores stores =
        meters instanceof CompositeMeterRegistry
            ? configuration.stores()
            : configuration.stores().measuredBy(meters);
    JooqStore store =
        writes
            ? stores.open(older -> Recovery.backUpBeforeMigration(home, older))
            : stores.openToRead();
    return new Workplace(home, configuration, store, new HomeClock(home, real), meters);
  }

  /**
   * With an empty store. A configuration file that is there already is kept. The caller holds the
   * home's lock.
   */
  public static Workplace create(Home home, Map<String, String> environment) {
    return create(home, environment, Clock.systemUTC());
  }

  /** The same, under a given clock of the machine. */
  public static Workplace create(Home home, Map<String, String> environment, Clock real) {
    MeterRegistry meters = new CompositeMeterRegistry();
    if (!home.isInstalled()) {
      home.write(home.configuration(), new String(Configuration.initial().content(), UTF_8));
    }
    Configuration configuration =
        Configuration.of(Configuration.fileOf(home), home, environment, meters);
    return new Workplace(
        home, configuration, configuration.stores().create(), new HomeClock(home, real), meters);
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

  public Source source(String name) {
    return sources().stream()
        .filter(source -> source.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "there is no source '"
                        + name
                        + "'; use one of: "
                        + sources().stream().map(Source::name).collect(Collectors.joining(", "))));
  }

  public Channel channel(String name) {
    return channels().stream()
        .filter(channel -> channel.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "there is no channel '" + name + "'; 'outbox' lists those that there are"));
  }

  public ServerSettings server() {
    return configuration.server();
  }

  /** Enters this process for the lead when first asked. It leaves when the workplace is closed. */
  public synchronized Leadership leadership() {
    if (leadership == null) {
      leadership = entering.get();
    }
    return leadership;
  }

  /** The same workflows, whose writes are refused once another agent leads. */
  public Workplace fenced() {
    return new Workplace(this, get(Ledger.class).through(leadership().fenced()), clock);
  }

  /** The same workflows for a reader whose --now must leave the agent's clock alone. */
  public Workplace withOwnClock() {
    HomeClock own = clock.copy();
    return new Workplace(this, get(Ledger.class).under(own), own);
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
