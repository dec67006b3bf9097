package dev.reckoner.bootstrap.config;

import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.setting.Section;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A PostgreSQL database, in place of the embedded one.
 *
 * @param owner the role that makes and owns the tables, if it is not the agent's own
 */
public record DatabaseSettings(
    String url,
    String user,
    @Nullable Secret password,
    @Nullable String owner,
    @Nullable Secret ownerPassword) {
  /** Empty if the section is, which means H2. */
  public static Optional<DatabaseSettings> of(
      Section section, Home home, Map<String, String> environment) {
    if (section.keys().isEmpty()) {
      return Optional.empty();
    }
    Function<String, Secret> secret = where -> Secret.parse(where, home.directory(), environment);
    DatabaseSettings settings =
        new DatabaseSettings(
            section.text("url"),
            section.optionalText("user").orElse("reckoner"),
            section.optional("password", secret).orElse(null),
            section.optionalText("owner").orElse(null),
            section.optional("owner-password", secret).orElse(null));
    if (!settings.url().isEmpty() && !settings.url().startsWith("jdbc:postgresql:")) {
      section.problem(
          "url",
          "write the url as jdbc:postgresql://HOST:PORT/DATABASE, or leave 'database' out to use"
              + " the embedded store");
    }
    section.refuseUnknownKeys();
    return Optional.of(settings);
  }
}
