package dev.reckoner.application.restatement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpactTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/srv/our inbox/prices.csv:12 | prices.csv:12",
        "C:\\data\\prices.csv:12 | prices.csv:12",
        "prices.csv:12 | prices.csv:12",
        "its first version, of /etc/indices/mine.yaml:3 | its first version, of mine.yaml:3",
        "withdrawn by agent-1 (bid/offer) | withdrawn by agent-1 (bid/offer)"
      })
  void aPlaceLosesItsFoldersAndNothingElse(String place, String shown) {
    assertThat(Impact.withoutFolders(place)).isEqualTo(shown);
  }
}
