package dev.reckoner.adapters.marketdata.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.port.setting.Secret;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Hides a source's secrets where a server or a library repeats them. */
final class Mask {
  private static final String HIDDEN = "(secret)";

  private final List<String> spellings;

  Mask(List<Secret> secrets) {
    spellings =
        secrets.stream()
            .map(Secret::reveal)
            .flatMap(
                secret ->
                    Stream.of(
                        secret,
                        encode(secret),
                        URLEncoder.encode(secret, UTF_8),
                        secret.replace("/", "\\/")))
            .distinct()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
  }

  /** As a part of a URL. */
  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  String over(String message) {
    String masked = message;
    for (String spelling : spellings) {
      masked = masked.replace(spelling, HIDDEN);
    }
    return masked;
  }

  /** Replies are stored. A secret that could pass for data is left, since no digit may change. */
  byte[] over(byte[] reply) {
    List<String> distinct =
        spellings.stream()
            .filter(text -> text.length() >= (text.matches("[\\d.,-]+") ? 20 : 12))
            .toList();
    if (distinct.isEmpty()) {
      return reply;
    }
    String bytes = new String(reply, ISO_8859_1);
    for (String spelling : distinct) {
      bytes = bytes.replace(new String(spelling.getBytes(UTF_8), ISO_8859_1), HIDDEN);
    }
    return bytes.getBytes(ISO_8859_1);
  }
}
