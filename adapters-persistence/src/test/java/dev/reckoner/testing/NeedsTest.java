package dev.reckoner.testing;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class NeedsTest {
  @Test
  void whatIsMissingSkipsATestButFailsItUnderCi() {
    assertThatThrownBy(() -> Needs.that(false, "nothing (this line is part of a test)", Map.of()))
        .isInstanceOf(TestAbortedException.class);
    assertThatThrownBy(() -> Needs.that(false, "a browser", Map.of("CI", "true")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("needs a browser");
    assertThatCode(() -> Needs.that(true, "a browser", Map.of("CI", "true")))
        .doesNotThrowAnyException();
  }
}
