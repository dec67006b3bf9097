package dev.reckoner.application.knowledge;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextBufferTest {
  @Property(seed = "1")
  void writesANumberAsBigDecimalDoes(
      @ForAll long unscaled, @ForAll @IntRange(min = -3, max = 25) int scale) {
    BigDecimal number = BigDecimal.valueOf(unscaled, scale);
    assertThat(new TextBuffer(0).append(number).append(',').append(number).toString())
        .isEqualTo(number.toPlainString() + "," + number.toPlainString());
  }

  @Property(seed = "2")
  void writesADateAsLocalDateDoes(@ForAll @IntRange(min = -800_000, max = 3_000_000) int epochDay) {
    LocalDate date = LocalDate.ofEpochDay(epochDay);
    assertThat(new TextBuffer(0).append(date).toString()).isEqualTo(date.toString());
  }

  @Test
  void keepsTextThatIsNotAscii() {
    String text = "Café €STR ".repeat(20);
    assertThat(new TextBuffer(0).append("a").append(text).append('z').toString())
        .isEqualTo("a" + text + "z");
  }
}
