package dev.reckoner.domain.edition;

import dev.reckoner.domain.calculation.Track;
import dev.reckoner.domain.methodology.Close;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** The SHA-256 of what a world is given, and of what an edition makes of it. */
record Digest(String inputs, String levels) {
  static Digest of(World world, Edition edition) {
    return new Digest(sha256(InputText.of(world)), sha256(levels(world.calculate(edition))));
  }

  /** What is published or waited for. Wording, holdings and the order of obstacles may change. */
  private static String levels(Map<String, Track> tracks) {
    StringBuilder text = new StringBuilder();
    for (Track track : new TreeMap<>(tracks).values()) {
      text.append(track.id()).append('\n');
      for (Close close : track.closes()) {
        text.append(close.date()).append(' ').append(close.level().toPlainString());
        text.append(' ').append(close.flags()).append('\n');
      }
      text.append(track.blockedOn());
      text.append(
          track.obstacles().stream().map(why -> why.kind().name()).distinct().sorted().toList());
      text.append('\n');
    }
    return text.toString();
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
