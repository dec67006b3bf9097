package dev.reckoner.application.port.setting;

import dev.reckoner.domain.Refusal;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Reads one mapping. A bad or absent value is noted in {@link Problems}, and reading goes on. A key
 * is found whatever its letter case and its hyphens, underscores or spaces.
 */
public final class Section {
  private final Node.Mapping mapping;
  private final Problems problems;
  private final Set<String> asked = new HashSet<>();
  private final Set<String> read = new HashSet<>();
  private final Map<String, String> byLetters = new HashMap<>();

  private Section(Node.Mapping mapping, Problems problems) {
    this.mapping = mapping;
    this.problems = problems;
  }

  public static Section of(Node node, Problems problems) {
    if (node instanceof Node.Mapping mapping) {
      return new Section(mapping, problems);
    }
    if (!isEmpty(node)) {
      problems.add(node.place(), "expected 'key: value' lines here");
    }
    return new Section(new Node.Mapping(node.place(), Map.of()), problems);
  }

  public String place() {
    return mapping.place();
  }

  /** Where a key stands; the mapping's own place if it is absent. */
  public String place(String key) {
    return mapping.entries().getOrDefault(asWritten(key), mapping).place();
  }

  public Set<String> keys() {
    return mapping.entries().keySet();
  }

  public Optional<Node> node(String key) {
    asked.add(key);
    String written = asWritten(key);
    read.add(written);
    Node node = mapping.entries().get(written);
    return node == null || isEmpty(node) ? Optional.empty() : Optional.of(node);
  }

  public void problem(String key, String problem) {
    problems.add(place(key), problem);
  }

  /** The parser refuses a bad value by throwing a {@link Refusal}. */
  public <T> Optional<T> optional(String key, Function<String, T> parser) {
    return node(key).flatMap(node -> parse(key, node, parser));
  }

  public <T> Optional<T> required(String key, Function<String, T> parser) {
    if (node(key).isEmpty()) {
      problem(key, "'" + key + "' is missing; add it");
    }
    return optional(key, parser);
  }

  public Optional<String> optionalText(String key) {
    return optional(key, text -> text);
  }

  /** A required value; empty text if it is absent. */
  public String text(String key) {
    return required(key, text -> text).orElse("");
  }

  public int integer(String key, int fallback, int least, int most) {
    return optional(key, text -> Scalars.integer(text, least, most)).orElse(fallback);
  }

  public boolean flag(String key, boolean fallback) {
    return optional(key, Scalars::flag).orElse(fallback);
  }

  public Duration duration(String key, Duration fallback) {
    return optional(key, Scalars::duration).orElse(fallback);
  }

  /** A list, or a single value in its place; empty if absent. */
  public <T> List<T> list(String key, Function<String, T> parser) {
    return items(key).stream().flatMap(item -> parse(key, item, parser).stream()).toList();
  }

  public List<String> texts(String key) {
    return list(key, text -> text);
  }

  /** A nested mapping; an empty one if absent. */
  public Section section(String key) {
    return of(node(key).orElse(new Node.Mapping(place(), Map.of())), problems);
  }

  public List<Section> sections(String key) {
    return items(key).stream().map(item -> of(item, problems)).toList();
  }

  /** Call last: any key that was not asked for is an error. */
  public void refuseUnknownKeys() {
    for (String key : keys()) {
      if (!read.contains(key)) {
        problem(key, whyUnread(key));
      }
    }
  }

  private String whyUnread(String key) {
    for (String known : asked) {
      if (letters(known).equals(letters(key))) {
        return "the key '"
            + known
            + "' is given twice, here and at "
            + place(known)
            + "; remove one";
      }
    }
    return "unknown key '"
        + key
        + "'; the keys here are: "
        + String.join(", ", new TreeSet<>(asked));
  }

  private String asWritten(String key) {
    if (mapping.entries().containsKey(key)) {
      return key;
    }
    if (byLetters.isEmpty()) {
      for (String written : keys()) {
        byLetters.putIfAbsent(letters(written), written);
      }
    }
    return byLetters.getOrDefault(letters(key), key);
  }

  private static String letters(String key) {
    return key.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }

  private List<Node> items(String key) {
    return node(key)
        .map(node -> node instanceof Node.Sequence list ? list.items() : List.of(node))
        .orElse(List.of());
  }

  private <T> Optional<T> parse(String key, Node node, Function<String, T> parser) {
    if (node instanceof Node.Scalar scalar) {
      try {
        return Optional.of(parser.apply(scalar.text().strip()));
      } catch (Refusal refusal) {
        problems.add(node.place(), key + ": " + refusal.getMessage());
      }
    } else {
      problems.add(node.place(), "'" + key + "' takes a single value");
    }
    return Optional.empty();
  }

  private static boolean isEmpty(Node node) {
    return node instanceof Node.Scalar scalar && scalar.text().isBlank();
  }
}
