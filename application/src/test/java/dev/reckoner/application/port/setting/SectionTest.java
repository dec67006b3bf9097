package dev.reckoner.application.port.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SectionTest {
  private final Problems problems = new Problems();

  @Test
  void keysAreFoundHoweverTheyAreTyped() {
    Section section = section("Retry_Count", "3", "look back", "2d", "ENABLED", "yes");
    assertThat(section.integer("retry-count", 0, 0, 9)).isEqualTo(3);
    assertThat(section.duration("look-back", Duration.ZERO)).isEqualTo(Duration.ofDays(2));
    assertThat(section.flag("enabled", false)).isTrue();
    section.refuseUnknownKeys();
    assertThatCode(problems::refuseIfAny).doesNotThrowAnyException();
  }

  @Test
  void oneKeyInTwoSpellingsIsRefused() {
    Section section = section("Port", "1", "port", "2");
    section.integer("port", 0, 0, 9);
    section.refuseUnknownKeys();
    assertThatThrownBy(problems::refuseIfAny)
        .hasMessage("f:1: the key 'port' is given twice, here and at f:2; remove one");
  }

  @Test
  void readingGoesOnAfterAProblem() {
    Section section = section("port", "many", "hots", "x", "user", " ");
    assertThat(section.text("user")).isEmpty();
    assertThat(section.integer("port", 7, 0, 9)).isEqualTo(7);
    assertThat(section.optionalText("host")).isEmpty();
    section.refuseUnknownKeys();
    assertThatThrownBy(problems::refuseIfAny)
        .hasMessage(
            """
            f:1: port: 'many' is not a whole number from 0 to 9
            f:2: unknown key 'hots'; the keys here are: host, port, user
            f:3: 'user' is missing; add it\
            """);
  }

  @Test
  void aSingleValueStandsForAList() {
    assertThat(section("to", " a ").texts("to")).containsExactly("a");
  }

  @Test
  void problemsAreListedByFileAndLine() {
    List.of("b:10", "a:3", "b:9", "b", "a:1").forEach(place -> problems.add(place, "x"));
    assertThatThrownBy(problems::refuseIfAny).hasMessage("b: x\nb:9: x\nb:10: x\na:1: x\na:3: x");
  }

  private Section section(String... keysAndValues) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      entries.put(keysAndValues[i], new Node.Scalar("f:" + (i / 2 + 1), keysAndValues[i + 1]));
    }
    return Section.of(new Node.Mapping("f:1", entries), problems);
  }
}
