package dev.reckoner.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reckoner.bootstrap.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Programs written against a release keep working, and the lists only ever grow. A field is the
 * component of a record, often in another module, whose renaming nothing else would notice. Each
 * test leaves its list as it now stands in target/, to be copied at a release.
 */
class SurfaceTest {
  @Test
  void everyReleasedRouteAndParameterIsStillThere() throws IOException {
    check("released-routes.txt", route -> route.parameters().stream().map(Parameter::name));
  }

  @Test
  void everyReleasedFieldIsStillThere() throws IOException {
    JsonNode document = new ObjectMapper().readTree(Json.bytes(OpenApi.of(routes())));

    check(
        "released-fields.txt",
        route ->
            fields(
                document,
                document
                    .path("paths")
                    .path(route.path())
                    .path(route.method().toLowerCase(Locale.ROOT))
                    .at("/responses/200/content/application~1json/schema"),
                Set.of()));
  }

  private static void check(String list, Function<Route, Stream<String>> names) throws IOException {
    Map<String, Set<String>> offered = new TreeMap<>();
    for (Route route : routes()) {
      offered.put(route.method() + " " + route.path(), new TreeSet<>(names.apply(route).toList()));
    }
    Files.write(
        Path.of("target", list),
        offered.entrySet().stream()
            .map(each -> (each.getKey() + ": " + String.join(" ", each.getValue())).strip())
            .toList());

    List<String> released = Files.readAllLines(Path.of("src/test/resources", list));
    assertThat(released).isNotEmpty();
    for (String line : released) {
      String[] parts = line.split(":", -1);
      assertThat(offered).containsKey(parts[0]);
      assertThat(Stream.of(parts[1].split(" ", -1)).filter(name -> !name.isEmpty()))
          .as(parts[0])
          .isSubsetOf(offered.get(parts[0]));
    }
  }

  /** The path of each field, as "items.id". A record that holds its own kind is entered once. */
  private static Stream<String> fields(JsonNode document, JsonNode schema, Set<String> entered) {
    if (schema.has("$ref")) {
      String reference = schema.get("$ref").asText();
      Set<String> deeper = new HashSet<>(entered);
      return deeper.add(reference)
          ? fields(document, document.at(reference.substring(1)), deeper)
          : Stream.empty();
    }
    if (schema.has("properties")) {
      return schema.get("properties").properties().stream()
          .flatMap(
              field -> {
                List<String> inner = fields(document, field.getValue(), entered).toList();
                return inner.isEmpty()
                    ? Stream.of(field.getKey())
                    : inner.stream().map(name -> field.getKey() + "." + name);
              });
    }
    return Stream.of(schema.at("/anyOf/0"), schema.at("/items"), schema.at("/additionalProperties"))
        .filter(JsonNode::isObject)
        .flatMap(inner -> fields(document, inner, entered));
  }

  /** No handler is called, so they need no workflows. */
  static List<Route> routes() {
    List<RouteTable> tables = new ArrayList<>();
    for (Class<? extends RouteTable> table : Api.TABLES) {
      try {
        tables.add(table.getDeclaredConstructor().newInstance());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(table.getName(), e);
      }
    }
    return Api.routes(tables);
  }
}
