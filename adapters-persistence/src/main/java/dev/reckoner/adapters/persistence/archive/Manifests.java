package dev.reckoner.adapters.persistence.archive;

import dev.reckoner.application.audit.Anchor;
import dev.reckoner.domain.Refusal;
import java.io.IOException;

/** Reads the chain's head from a published manifest. */
public final class Manifests {
  private Manifests() {}

  public static Anchor anchor(String name, byte[] json) {
    try {
      JsonFields fields = JsonFields.parse(json);
      return new Anchor(
          "the manifest " + name,
          fields.text("installation"),
          fields.get("commit", Long::valueOf),
          fields.text("chainHead"));
    } catch (IOException e) {
      throw Refusal.of(
          Refusal.Kind.INVALID,
          name
              + " is not a manifest of Reckoner's ("
              + JsonFields.reasonOf(e)
              + "); give a manifest.json as it was published",
          e);
    }
  }
}
