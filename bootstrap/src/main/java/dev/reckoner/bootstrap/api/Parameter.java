package dev.reckoner.bootstrap.api;

import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a route can be given.
 *
 * @param type of one value, if it takes many
 */
record Parameter(String name, Class<?> type, boolean many, boolean required) {
  /** Marks a list that may not be empty. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface AtLeastOne {}

  static Parameter optional(String name, Class<?> type) {
    return new Parameter(name, type, false, false);
  }

  /**
   * A list may be empty, and a flag is false unless it is given. A record stands for its own
   * components.
   */
  static List<Parameter> of(Class<?> input) {
    return Arrays.stream(input.getRecordComponents())
        .flatMap(each -> isGroup(each) ? of(each.getType()).stream() : Stream.of(of(each)))
        .toList();
  }

  static boolean isGroup(RecordComponent component) {
    return component.getType().isRecord() && component.getType() != SourceFile.class;
  }

  static boolean isNullable(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  private static Parameter of(RecordComponent component) {
    return component.getGenericType() instanceof ParameterizedType list
        ? new Parameter(
            component.getName(),
            (Class<?>) list.getActualTypeArguments()[0],
            true,
            component.isAnnotationPresent(AtLeastOne.class))
        : new Parameter(
            component.getName(),
            component.getType(),
            false,
            !isNullable(component) && component.getType() != boolean.class);
  }

  boolean isFile() {
    return type == SourceFile.class;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The type was just seen to be an enum.
  Object parse(String text) {
    if (type.isEnum()) {
      return Words.parse((Class) type, text);
    }
    return switch (type.getSimpleName()) {
      case "String" -> text;
      case "LocalDate" -> date(text);
      // In a query, the plus of an offset turns into a space.
      case "Instant" -> Scalars.instant(text.replace(' ', '+'));
      case "BigDecimal" -> Scalars.decimal(text);
      case "Integer", "int" -> Scalars.integer(text, 0, Integer.MAX_VALUE);
      case "Boolean", "boolean" -> Scalars.flag(text);
      default -> throw new IllegalStateException("no parameter can be a " + type);
    };
  }

  private static LocalDate date(String text) {
    LocalDate date = Scalars.date(text);
    if (date.isBefore(Ledger.EARLIEST) || date.isAfter(Ledger.LATEST)) {
      throw Refusal.of("'" + text + "' is not a date with a year of four digits");
    }
    return date;
  }
}
