package dev.reckoner.adapters.marketdata.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.application.port.setting.Node;
import dev.reckoner.domain.Refusal;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {
  @Test
  void valuesStayTextAndKnowTheLineOfTheirKey() {
    Map<String, Node> entries =
        ((Node.Mapping) parse("a: NO\nb: 010\n\nc:\n  - 0.10\nd: 2024-01-02")).entries();
    assertThat(entries.values())
        .containsExactly(
            new Node.Scalar("f.yaml:1", "NO"), new Node.Scalar("f.yaml:2", "010"),
            new Node.Sequence("f.yaml:4", List.of(new Node.Scalar("f.yaml:5", "0.10"))),
                new Node.Scalar("f.yaml:6", "2024-01-02"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [&a {x: 1, y: 2}, {y: 3, <<: *a}]         | [{x=1, y=2}, {y=3, x=1}]
          [&a {x: 1}, &b {x: 2}, {<<: [*a, *b]}]    | [{x=1}, {x=2}, {x=1}]
          ---;- a;---;---;- b;...                   | [a, b]
          a: 1;---;b: 2                             | {a=1, b=2}
          {a: ~, b: null, c: 'null'}                | {a=, b=, c=null}
          a:<TAB>1<TAB># one;<TAB>;b: [x,<TAB>y]    | {a=1, b=[x, y]}
          a: 1;<TAB># note;b: 2                     | {a=1, b=2}
          a:<NBSP>1;b:;<NBSP><NBSP>c: 2             | {a=1, b={c=2}}
          a: “x: y”                                 | {a=x: y}
          a: “x: y” # note                          | {a=x: y}
          a: “Fund #2”                              | {a=Fund #2}
          a: [“x”, ‘y’]                             | {a=[x, y]}
          a: “Best” and “worst”                     | {a=“Best” and “worst”}
          – a;– b                                   | [a, b]
          """)
  void readsWhatPeopleWrite(String text, String content) {
    assertThat(plain(parse(unescape(text)))).hasToString(content);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: 1;b: 2;a: 3         | f.yaml:3: the key 'a' is given twice, here and at f.yaml:1
          a: 1;---;a: 2          | f.yaml:3: the key 'a' is given twice, here and at f.yaml:1
          a:;<TAB>b: 1           | f.yaml:2: YAML does not allow a tab here
          a: 1;b: x: y           | f.yaml:2: this is not valid YAML
          a: [1, 2;b: 3          | f.yaml:2: this is not valid YAML
          a: 1;b: *gone          | f.yaml:2: this is not valid YAML (found undefined alias gone)
          a: &a [*a]             | f.yaml:1: the alias *a is inside its own anchor
          a: !include b.yaml     | f.yaml:1: the tag !include has no meaning here
          <<: 1                  | f.yaml:1: '<<' takes the alias of a mapping
          [a]: 1                 | f.yaml:1: a key must be a single word
          - a;---;b: 1           | f.yaml:3: the documents between
          a: [“x, y”]            | f.yaml:1: the curly quote in “x is not closed
          a: 1;b: <BELL>         | f.yaml:2: the character U+0007
          """)
  void refusesByLine(String text, String message) {
    assertThatThrownBy(() -> parse(unescape(text)))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsTheUsualEncodings(String charset) {
    assertThat(Yaml.parse("a: café €\r\nb: 2\r\n".getBytes(Charset.forName(charset)), "f.yaml"))
        .isEqualTo(parse("\ufeffa: café €\rb: 2"));
  }

  @Test
  void aMarkdownFenceIsLeftOut() {
    assertThat(parse("```yaml\na: 1\n```\n")).isEqualTo(parse("\na: 1"));
  }

  @Test
  void aFileOfCommentsIsEmpty() {
    assertThat(parse("# nothing yet\n")).isEqualTo(new Node.Scalar("f.yaml:1", ""));
  }

  @Test
  void refusesPastItsLimits() {
    assertThatThrownBy(() -> Yaml.parse(new byte[Yaml.MOST_BYTES + 1], "f.yaml"))
        .hasMessageContaining("larger than 32 MB");
    assertThatThrownBy(() -> parse("a: " + "x".repeat(YamlText.LONGEST_LINE)))
        .hasMessageContaining("f.yaml:1: the line is longer");
    assertThatThrownBy(() -> parse("[".repeat(50_000)))
        .hasMessageContaining("f.yaml:1: this is nested more than 40 deep");
    assertThatThrownBy(() -> parse("- &a x\n" + "- *a\n".repeat(Yaml.MOST_VALUES)))
        .hasMessageContaining("more than 2000000 keys and values");
    StringBuilder doubling = new StringBuilder("- &a0 [x, x]\n");
    for (int i = 1; i < 80; i++) {
      doubling.append("- &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThatThrownBy(() -> parse(doubling.toString())).hasMessageContaining("use fewer aliases");
  }

  private static String unescape(String text) {
    return text.replace(';', '\n')
        .replace("<TAB>", "\t")
        .replace("<NBSP>", "\u00a0")
        .replace("<BELL>", "\u0007");
  }

  private static Node parse(String text) {
    return Yaml.parse(text.getBytes(UTF_8), "f.yaml");
  }

  private static Object plain(Node node) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, Object> entries = new LinkedHashMap<>();
      mapping.entries().forEach((key, value) -> entries.put(key, plain(value)));
      return entries;
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(YamlTest::plain).toList()
        : ((Node.Scalar) node).text();
  }
}
