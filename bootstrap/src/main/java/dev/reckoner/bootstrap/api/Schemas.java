package dev.reckoner.bootstrap.api;

import dev.reckoner.domain.Words;
import dev.reckoner.domain.fact.Fact;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** JSON Schemas for what {@link Json} writes, read off the records themselves. */
final class Schemas {
  static final Map<String, Object> TEXT = Map.of("type", "string");
  static final Map<String, Object> BINARY = Map.of("type", "string", "format", "binary");
  private static final Map<String, Object> INTEGER = Map.of("type", "integer");

  private final Map<String, Object> named = new TreeMap<>();
  private final Map<String, Class<?>> owners = new HashMap<>();

  /** Those of the records that have been referred to. */
  Map<String, Object> named() {
    return named;
  }

  Map<String, Object> of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return Map.class.isAssignableFrom((Class<?>) generic.getRawType())
          ? Map.of("type", "object", "additionalProperties", of(arguments[1]))
          : list(of(arguments[0]));
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum()) {
      return Map.of(
          "type",
          "string",
          "enum",
          Arrays.stream(plain.getEnumConstants())
              .map(constant -> Words.of((Enum<?>) constant))
              .toList());
    }
    if (Fact.class.isAssignableFrom(plain)) {
      return TEXT;
    }
    return switch (plain.getSimpleName()) {
      case "String" -> TEXT;
      case "SourceFile" -> BINARY;
      case "BigDecimal" -> Map.of("type", "string", "format", "decimal");
      case "LocalDate" -> Map.of("type", "string", "format", "date");
      case "Instant" -> Map.of("type", "string", "format", "date-time");
      case "int", "Integer", "long", "Long" -> INTEGER;
      case "boolean", "Boolean" -> Map.of("type", "boolean");
      case "Map" -> Map.of("type", "object");
      default -> reference(plain);
    };
  }

  Map<String, Object> of(Parameter parameter) {
    return parameter.many() ? list(of(parameter.type())) : of(parameter.type());
  }

  static Map<String, Object> object(Map<String, Object> properties, List<String> required) {
    return Map.of("type", "object", "properties", properties, "required", required);
  }

  static Map<String, Object> row(List<String> columns) {
    Map<String, Object> properties = new LinkedHashMap<>();
    columns.forEach(column -> properties.put(column, TEXT));
    return Map.of(
        "type",
        "object",
        "properties",
        properties,
        "required",
        columns,
        "additionalProperties",
        TEXT);
  }

  static Map<String, Object> page(Map<String, Object> item) {
    return object(
        Map.of("items", list(item), "total", INTEGER, "nextOffset", orNull(INTEGER)),
        List.of("items", "total", "nextOffset"));
  }

  private static Map<String, Object> list(Map<String, Object> item) {
    return Map.of("type", "array", "items", item);
  }

  private static Map<String, Object> orNull(Map<String, Object> schema) {
    return Map.of("anyOf", List.of(schema, Map.of("type", "null")));
  }

  private Map<String, Object> reference(Class<?> type) {
    if (!type.isRecord()) {
      throw new IllegalStateException(type + " has no schema");
    }
    String name =
        type.getName()
            .substring(type.getPackageName().length() + 1)
            .replaceFirst("^\\w+Routes\\$", "")
            .replace("$", "");
    Class<?> owner = owners.putIfAbsent(name, type);
    if (owner == null) {
      Map<String, Object> properties = new LinkedHashMap<>();
      for (RecordComponent component : type.getRecordComponents()) {
        Map<String, Object> schema = of(component.getGenericType());
        properties.put(
            component.getName(), Parameter.isNullable(component) ? orNull(schema) : schema);
      }
      named.put(name, object(properties, List.copyOf(properties.keySet())));
    } else if (!owner.equals(type)) {
      throw new IllegalStateException(owner + " and " + type + " have one name");
    }
    return Map.of("$ref", "#/components/schemas/" + name);
  }
}
