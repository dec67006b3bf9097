package dev.reckoner.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Holds answers to an OpenAPI document. */
record Contract(JsonNode document) {
  void check(HttpResponse<String> response) {
    String mediaType =
        response.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
    String path = response.uri().getPath();
    JsonNode responses =
        document.path("paths").properties().stream()
            .filter(each -> path.matches(each.getKey().replaceAll("\\{\\w+}", "[^/]+")))
            .map(
                each ->
                    each.getValue()
                        .path(response.request().method().toLowerCase(Locale.ROOT))
                        .path("responses"))
            .filter(JsonNode::isObject)
            .findFirst()
            .orElse(null);
    if (responses == null) {
      assertThat(response.statusCode())
          .as("%s is not in the document", response.request())
          .isIn(404, 405);
      return;
    }
    String status = Integer.toString(response.statusCode());
    JsonNode schema =
        responses
            .path(responses.has(status) ? status : "default")
            .path("content")
            .path(mediaType)
            .path("schema");
    assertThat(schema.isObject())
        .as("%s gave %s as %s: %s", response.request(), status, mediaType, response.body())
        .isTrue();
    if (mediaType.endsWith("json")) {
      assertThat(faults(path, Client.parse(response.body()), schema)).isEmpty();
    }
  }

  List<String> faults(String place, JsonNode value, JsonNode schema) {
    if (schema.has("$ref")) {
      return faults(place, value, document.at(schema.get("$ref").asText().substring(1)));
    }
    if (schema.has("anyOf")) {
      return faults(place, value, schema.get("anyOf").get(value.isNull() ? 1 : 0));
    }
    String type =
        value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    if (!type.equals(schema.path("type").asText())
        || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
      return List.of(place + " is " + value + ", not " + schema);
    }
    List<String> faults = new ArrayList<>();
    schema
        .path("required")
        .valueStream()
        .filter(name -> !value.has(name.asText()))
        .forEach(name -> faults.add(place + " lacks " + name));
    if (value.isArray()) {
      value.forEach(item -> faults.addAll(faults(place + "[]", item, schema.path("items"))));
    } else if (schema.has("properties") || schema.has("additionalProperties")) {
      value.forEachEntry(
          (name, member) ->
              faults.addAll(
                  faults(
                      place + "." + name,
                      member,
                      schema.path("properties").has(name)
                          ? schema.get("properties").get(name)
                          : schema.path("additionalProperties"))));
    }
    return faults;
  }
}
