package dev.reckoner.adapters.publication.transport;

import dev.reckoner.application.port.setting.Node;
import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import java.util.Optional;

/** A user and password, for a server that asks for them. */
record Credentials(String user, Secret password) {
  static Optional<Credentials> read(Section section, Surroundings surroundings) {
    Optional<Node> user = section.node("user");
    if (section.node("password").isEmpty() && user.isEmpty()) {
      return Optional.empty();
    }
    String name = section.text("user");
    return section
        .required("password", surroundings::secret)
        .map(password -> new Credentials(name, password));
  }
}
