package dev.reckoner.adapters.marketdata.format;

import static dev.reckoner.adapters.marketdata.format.Fixtures.HISTORY;
import static dev.reckoner.adapters.marketdata.format.Fixtures.ICE;
import static dev.reckoner.adapters.marketdata.format.Fixtures.SNAPSHOT;
import static dev.reckoner.adapters.marketdata.format.Fixtures.options;
import static dev.reckoner.adapters.marketdata.format.Fixtures.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.adapters.marketdata.definition.Yaml;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.port.setting.Problems;
import dev.reckoner.application.port.setting.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VendorMappingsTest {
  private final Problems problems = new Problems();

  private Reading readWith(String yaml, String file, String... options) {
    return new VendorFiles(mappings(yaml))
        .read(new SourceFile("f", file.getBytes(UTF_8)), options(options))
        .get(0);
  }

  private VendorMappings mappings(String yaml) {
    VendorMappings mappings =
        VendorMappings.of(Section.of(Yaml.parse(yaml.getBytes(UTF_8), "config"), problems));
    problems.refuseIfAny();
    return mappings;
  }

  @Test
  void aVendorHasSymbolsFieldsScalesAndRoots() {
    Reading reading =
        readWith(
            """
            acme:
              field: mid
              symbols:
                au.x: GOLD
                COTTON-2: {series: COTTON, field: fix, scale: 0.01}
              roots:
                WTI: CL
            """,
            """
            date,symbol,mid,fix
            2021-01-04,AU.X,1900.5,1
            2021-01-04,cotton-2,1,84.10
            2021-01-04,WTIZ1,48.2,1
            """,
            "vendor",
            "acme");
    assertThat(values(reading))
        .containsExactly(
            "2021-01-04,GOLD,1900.5", "2021-01-04,COTTON,0.8410", "2021-01-04,CLZ2021,48.2");
    assertThat(reading.vendor()).isEqualTo("acme");
  }

  @Test
  void configuredMappingsLieOverTheBuiltInOnes() {
    String yaml =
        "bloomberg: {symbols: {GOLD Index: AU}, roots: {C: {root: ZC, scale: 0.01}}}\n"
            + "ice: {roots: {B: CO}}";
    assertThat(values(readWith(yaml, SNAPSHOT)))
        .containsExactly("2016-03-01,RBK2016,1.3525", "2016-03-01,ZCZ2016,3.785");
    assertThat(values(readWith(yaml, HISTORY))).contains("2016-03-01,AU,250.125");
    assertThat(values(readWith(yaml, ICE, "vendor", "backup")))
        .contains("2021-03-02,COK2021,-1.2500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fred: {symbols: {DTB3: USTB13W}}                      | no secondary-market rate
          acme: {symbols: {dtb3: {series: ustb13w}}}            | no secondary-market rate
          acme: {symbols: {X: {series: USTB13W, field: DTB3}}}  | no secondary-market rate
          acme: {symbols: {X: {series: A, scale: 0}}}           | scale: it must be above zero
          acme: {symbols: {X: {serie: A}}}                      | unknown key 'serie'
          acme: {symbol: {X: A}}                                | unknown key 'symbol'
          acme: {roots: {X: not a root}}                        | a root has one to eight
          """)
  void refusesABadMapping(String yaml, String cause) {
    assertThatThrownBy(() -> mappings(yaml)).hasMessageContainingAll("config:1", cause);
  }
}
