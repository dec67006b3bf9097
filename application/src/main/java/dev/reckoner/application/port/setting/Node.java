package dev.reckoner.application.port.setting;

import java.util.List;
import java.util.Map;

/** A parsed YAML node. Scalars stay text, so that no digit is lost and NO is not false. */
public sealed interface Node {
  /** The file and line, as "indices.yaml:12". */
  String place();

  /** A single value; an empty one has empty text. */
  record Scalar(String place, String text) implements Node {}

  /** A list. */
  record Sequence(String place, List<Node> items) implements Node {}

  /** Keys in the order in which they were written. */
  record Mapping(String place, Map<String, Node> entries) implements Node {}
}
