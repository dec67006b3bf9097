package dev.reckoner.adapters.marketdata.format;

import static dev.reckoner.adapters.marketdata.format.Fixtures.EVENTS;
import static dev.reckoner.adapters.marketdata.format.Fixtures.LONG;
import static dev.reckoner.adapters.marketdata.format.Fixtures.VALUES;
import static dev.reckoner.adapters.marketdata.format.Fixtures.WIDE;
import static dev.reckoner.adapters.marketdata.format.Fixtures.read;
import static dev.reckoner.adapters.marketdata.format.Fixtures.sheet;
import static dev.reckoner.adapters.marketdata.format.Fixtures.values;
import static dev.reckoner.adapters.marketdata.format.Fixtures.workbook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.intake.Reading;
import dev.reckoner.domain.market.DisruptionEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that a person or a spreadsheet has saved again gives what the clean file gives. */
class ResavedFormsTest {
  private static final String ISO = "(\\d{4})-(\\d\\d)-(\\d\\d)";

  private static Map<String, UnaryOperator<String>> forms() {
    Map<String, UnaryOperator<String>> forms = new LinkedHashMap<>();
    for (String separator : List.of(";", "\t", "|", "~", "   ", ", ", " ; ")) {
      forms.put("separator '" + separator + "'", text -> text.replace(",", separator));
    }
    for (String date :
        List.of(
            "$3/$2/$1",
            "$2/$3/$1",
            "$3.$2.$1",
            "$1/$2/$3",
            "$1$2$3",
            "$3-Jan-$1",
            "$3JAN$1",
            "$3 janv. $1",
            "\"January $3, $1\"",
            "$3-Jan-21",
            "$2/$3/21",
            "$3/$2/21",
            "$0 00:00:00",
            "$0T00:00:00Z",
            "$2/$3/$1 12:00:00 AM",
            "=\"$0\"")) {
      forms.put("dates as " + date, text -> text.replaceAll(ISO, date));
    }
    forms.put(
        "serial dates", text -> text.replace("2021-01-04", "44200").replace("2021-01-13", "44209"));
    forms.put("Windows line ends", text -> text.replace("\n", "\r\n"));
    forms.put("old Mac line ends", text -> text.replace("\n", "\r"));
    forms.put("small letters", text -> text.toLowerCase(Locale.ROOT));
    forms.put("capitals", text -> text.toUpperCase(Locale.ROOT));
    forms.put("no-break spaces", text -> text.replace(",", "\u00A0,\u200B"));
    forms.put("quotes", text -> text.replaceAll("[^,\n]+", "\"$0\""));
    forms.put("quotes and spaces", text -> text.replaceAll("[^,\n]+", " \"$0\" "));
    forms.put("empty rows", text -> text.replace("\n", "\n\n,,\n"));
    forms.put("trailing separators", text -> text.replace("\n", ",\n"));
    forms.put("titles", text -> "Daily report\nDate:,2021-02-01\nPeriod,D\n\n" + text);
    forms.put("a separator line", text -> "sep=;\n" + text.replace(',', ';'));
    forms.put("footers", text -> text + "Total,,12\nSource: a desk, by hand\n(4 rows)\n");
    forms.put("comments", text -> text.replace("\n2021-01-13", "\n# checked\n2021-01-13"));
    forms.put("twice over", text -> text + text);
    forms.put("a column of notes", text -> text.replace("\n", ",note\n"));
    forms.put("decimal commas", text -> text.replace(',', ';').replace('.', ','));
    forms.put("quoted decimal commas", text -> text.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""));
    forms.put("thousands commas", text -> text.replaceAll(",1(\\d{3}\\.\\d+)", ",\"1,$1\""));
    for (String group : List.of(".", "\u202F", "'")) {
      forms.put(
          "thousands as 1" + group + "234,5",
          text -> text.replace(',', ';').replace('.', ',').replace(";12", ";1" + group + "2"));
    }
    forms.put("per cent signs", text -> text.replaceAll("-0\\.\\d+", "$0 %"));
    forms.put("brackets", text -> text.replaceAll("-(0\\.\\d+)", "($1)"));
    forms.put("trailing minus", text -> text.replaceAll("-(0\\.\\d+)", "$1\u2212"));
    forms.put("exponents", text -> text.replace("1234.5678", "1.2345678E+03"));
    forms.put(
        "newest first",
        text -> {
          List<String> lines = new ArrayList<>(text.lines().toList());
          Collections.reverse(lines.subList(1, lines.size()));
          return String.join("\n", lines);
        });
    forms.put("columns in another order", text -> text.replaceAll("(?m)^([^,\n]+),(.*)$", "$2,$1"));
    return forms;
  }

  @TestFactory
  Stream<DynamicTest> giveTheCleanResult() {
    return forms().entrySet().stream()
        .map(
            form ->
                DynamicTest.dynamicTest(
                    form.getKey(),
                    () -> check(text -> form.getValue().apply(text).getBytes(UTF_8))));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void inAnyEncoding(String charset, boolean marked) {
    String mark = marked ? "\uFEFF" : "";
    check(text -> (mark + text).getBytes(Charset.forName(charset)));
    byte[] accented =
        (mark + "date,CAF\u00C9 \u20AC\n2021-01-04,1\n").getBytes(Charset.forName(charset));
    assertThat(values(read(accented))).containsExactly("2021-01-04,CAF\u00C9 \u20AC,1");
  }

  @Test
  void asWorkbooks() {
    check(
        text -> {
          try {
            return workbook(book -> sheet(book, "Data", "A title\n\n" + text + "Total,,7"));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static void check(Function<String, byte[]> resave) {
    assertThat(values(read(resave.apply(LONG)))).containsExactlyInAnyOrderElementsOf(VALUES);
    assertThat(values(read(resave.apply(WIDE)))).containsExactlyInAnyOrderElementsOf(VALUES);
    assertThat(read(resave.apply(EVENTS)).facts())
        .extracting(Reading.Stated::fact)
        .containsExactlyInAnyOrder(
            new DisruptionEvent(LocalDate.of(2021, 1, 4), "CL", DisruptionEvent.Kind.LIMIT_PRICE),
            new DisruptionEvent(
                LocalDate.of(2021, 1, 13), "GOLD", DisruptionEvent.Kind.NO_SETTLEMENT));
  }
}
