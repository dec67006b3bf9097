package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.intake.Source;
import dev.reckoner.application.port.setting.EntryNames;
import dev.reckoner.application.port.setting.Patience;
import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import dev.reckoner.application.port.sftp.Sftp;
import dev.reckoner.domain.Words;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the {@code sources:} list of the configuration. */
public final class Sources {
  private enum Type {
    FOLDER(60_000, 10),
    SFTP(600, 300),
    HTTP(60, 900),
    FRED(60, 900),
    ECB(60, 900),
    NEW_YORK_FED(60, 900),
    US_TREASURY(60, 900);

    private final int requestsAMinute;
    private final int everySeconds;

    Type(int requestsAMinute, int everySeconds) {
      this.requestsAMinute = requestsAMinute;
      this.everySeconds = everySeconds;
    }
  }

  private static final int DAYS_BACK = 7;
  // Auctions are weekly, and the look-back must reach past the last one.
  private static final int AUCTION_DAYS_BACK = 21;

  private Sources() {}

  /**
   * Connects to nothing. Errors are noted in the sections, and the result is of use only if there
   * are none.
   */
  public static List<Source> of(
      List<Section> sections,
      Path home,
      Map<String, String> environment,
      Sftp sftp,
      MeterRegistry meters) {
    Surroundings surroundings = new Surroundings(home, environment);
    EntryNames names = new EntryNames();
    List<Source> sources = new ArrayList<>();
    for (Section section : sections) {
      String name = names.read(section);
      section
          .required("type", text -> Words.parse(Type.class, text))
          .ifPresent(
              type -> {
                Subscription subscription = subscription(name, type, section, meters);
                sources.add(
                    subscription.fetchedBy(
                        fetcher(type, subscription, section, surroundings, sftp),
                        Subscription.reference(section)));
                section.refuseUnknownKeys();
              });
    }
    return List.copyOf(sources);
  }

  private static Subscription subscription(
      String name, Type type, Section section, MeterRegistry meters) {
    boolean anyFormat = type == Type.FOLDER || type == Type.SFTP || type == Type.HTTP;
    return new Subscription(
        name,
        Patience.period(section, "every", Duration.ofSeconds(type.everySeconds)),
        section.optional("size-limit", Scalars::size).orElse(anyFormat ? 256_000_000 : 32_000_000),
        anyFormat ? Subscription.allOptions(section) : Subscription.vendorOnly(section),
        new Guard(
            name, section, new RateLimit(type.requestsAMinute, Duration.ofMinutes(1)), meters));
  }

  private static Subscription.Fetcher fetcher(
      Type type, Subscription subscription, Section section, Surroundings surroundings, Sftp sftp) {
    return switch (type) {
      case FOLDER -> DropFolderSource.folder(subscription, section, surroundings);
      case SFTP -> DropFolderSource.sftp(subscription, section, surroundings, sftp);
      case HTTP ->
          new WebSource(
              subscription,
              section,
              surroundings,
              new TemplatedApi(section, surroundings),
              DAYS_BACK);
      case FRED ->
          new WebSource(
              subscription, section, surroundings, new Fred(section, surroundings), DAYS_BACK);
      case ECB -> new WebSource(subscription, section, surroundings, new Ecb(section), DAYS_BACK);
      case NEW_YORK_FED ->
          new WebSource(subscription, section, surroundings, new NewYorkFed(section), DAYS_BACK);
      case US_TREASURY ->
          new WebSource(
              subscription, section, surroundings, new UsTreasury(section), AUCTION_DAYS_BACK);
    };
  }
}
