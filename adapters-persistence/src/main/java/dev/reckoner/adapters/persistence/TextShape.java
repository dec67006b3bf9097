package dev.reckoner.adapters.persistence;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.reckoner.domain.Words;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An ordered value that is written as text, and so can be a map's key or a set's member. */
record TextShape(Function<Object, String> printer, Function<String, @Nullable Object> parser)
    implements Shape {
  static Optional<TextShape> find(Type type) {
    if (type instanceof Class<?> plain && plain.isEnum()) {
      return Optional.of(ofEnum(plain));
    }
    Function<String, @Nullable Object> parser =
        switch (type.getTypeName()) {
          case "java.lang.String" -> text -> text;
          case "java.lang.Integer" -> Integer::valueOf;
          case "java.lang.Long" -> Long::valueOf;
          // Unlike toPlainString, toString keeps a negative scale too.
          case "java.math.BigDecimal" -> BigDecimal::new;
          case "java.time.LocalDate" -> TextShape::date;
          case "java.time.LocalTime" -> LocalTime::parse;
          case "java.time.Instant" -> Instant::parse;
          case "java.time.YearMonth" -> YearMonth::parse;
          case "java.time.Duration" -> Duration::parse;
          default -> null;
        };
    return parser == null ? Optional.empty() : Optional.of(new TextShape(Object::toString, parser));
  }

  @Override
  public void write(Object value, JsonGenerator out) throws IOException {
    out.writeString(printer.apply(value));
  }

  @Override
  public Object read(JsonParser in) throws IOException {
    Shape.expect(in, JsonToken.VALUE_STRING);
    return parse(in.getText());
  }

  Object parse(String text) throws IOException {
    try {
      Object value = parser.apply(text);
      if (value == null) {
        throw new IOException("'" + text + "' is not a known word");
      }
      return value;
    } catch (DateTimeException | NumberFormatException e) {
      throw new IOException("'" + text + "' is not a valid date, time or number", e);
    }
  }

  private static TextShape ofEnum(Class<?> type) {
    Map<Object, String> words = new HashMap<>();
    Map<String, Object> constants = new HashMap<>();
    for (Object constant : type.getEnumConstants()) {
      String word = Words.of((Enum<?>) constant);
      words.put(constant, word);
      constants.put(word, constant);
    }
    return new TextShape(constant -> requireNonNull(words.get(constant)), constants::get);
  }

  // Dates are the commonest value, and the general parser is slow until it is compiled.
  private static LocalDate date(String text) {
    if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return LocalDate.parse(text);
    }
    return LocalDate.of(
        Integer.parseInt(text, 0, 4, 10),
        Integer.parseInt(text, 5, 7, 10),
        Integer.parseInt(text, 8, 10, 10));
  }
}
