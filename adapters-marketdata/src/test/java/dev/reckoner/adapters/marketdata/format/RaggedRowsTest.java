package dev.reckoner.adapters.marketdata.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RaggedRowsTest {
  @Test
  void aRowWithOneCellTooManyIsPointedOut() {
    assertThat(Fixtures.read("date,A,B\n2024-01-02,1,234.5,\n2024-01-03,999.5,7\n").warnings())
        .singleElement()
        .asString()
        .contains("f:2:", "more cells than others");
  }

  @Test
  void aSeparatorAtTheEndOfEveryRowIsNot() {
    assertThat(Fixtures.read("date,A,B\n2024-01-02,1,2,\n2024-01-03,3,4,\n").warnings()).isEmpty();
  }
}
