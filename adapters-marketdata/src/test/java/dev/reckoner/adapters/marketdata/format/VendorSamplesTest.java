package dev.reckoner.adapters.marketdata.format;

import static dev.reckoner.adapters.marketdata.format.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reckoner.application.intake.Reading;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real vendors' files, which may not be shipped and so are read where they are present. */
class VendorSamplesTest {
  private static final Path SAMPLES = Path.of("../../shared/vendor-samples");

  @BeforeEach
  void needsTheSamples() {
    assumeTrue(Files.isDirectory(SAMPLES), "the vendors' sample files are not on this machine");
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          banque-de-france-estr.csv,     ,       ,        ecb,       51,     ESTRON,  2026-01-28
          bloomberg-excel-blocks.csv,    ,       ,        bloomberg, 960,    FF4,     1990-01-02
          bloomberg-excel-preamble.csv,  ,       ,        bloomberg, 32,     BCOM,    2021-10-26
          bloomberg-getdata.out,         ,       ,        bloomberg, 2,      INDU,    2009-05-19
          bloomberg-history-blocks.out,  ,       ,        bloomberg, 15,     VG1 A:00_0_R, 2015-08-03
          bloomberg-history.out,         column, PX_OPEN, bloomberg, 17,     SPX,     2015-05-01
          cme-settlements.csv,           ,       ,        cme,       319,    CLG2015, 2014-12-29
          ecb-eonia-excerpt.csv,         ,       ,        ecb,       10,     EONIA,   2019-09-25
          ecb-estr-excerpt.csv,          ,       ,        ecb,       4,      ESTRON,  2019-10-01
          ecb-eurofxref-hist.zip,        ,       ,        ecb,       217555, EURUSD,  2026-04-13
          fred-dff.csv,                  ,       ,        fred,      59,     FEDL01,  2021-08-06
          fred-effr-old-style.csv,       ,       ,        fred,      57,     FEDL01,  2001-01-02
          fred-observations.json,        series, GDP,     fred,      311,    GDP,     1947-01-01
          ice-excerpt.dat,               ,       ,        ice,       1,      AECU2026, 2026-08-28
          nyfed-effr.json,               ,       ,        nyfed,     2,      FEDL01,  2026-08-05
          """)
  void reads(
      String file,
      String option,
      String choice,
      String vendor,
      int count,
      String series,
      LocalDate first)
      throws IOException {
    byte[] content = Files.readAllBytes(SAMPLES.resolve(file));
    Reading reading = option == null ? read(content) : read(content, option, choice);
    assertThat(reading.vendor()).isEqualTo(vendor);
    assertThat(reading.values()).hasSize(count);
    assertThat(
            reading.values().stream()
                .filter(value -> value.series().equals(series))
                .findFirst()
                .map(Reading.Value::date))
        .contains(first);
  }

  @Test
  void theExchangesSettlementsAgreeWithAnotherSource() throws IOException {
    Map<String, BigDecimal> other = new HashMap<>();
    read(Files.readAllBytes(SAMPLES.resolve("../market/energy-futures.csv")))
        .values()
        .forEach(value -> other.put(value.series() + value.date(), value.value()));
    assertThat(read(Files.readAllBytes(SAMPLES.resolve("cme-settlements.csv"))).values())
        .filteredOn(value -> other.containsKey(value.series() + value.date()))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            value ->
                assertThat(value.value())
                    .isEqualByComparingTo(other.get(value.series() + value.date())));
  }

  @Test
  void passesOverTheLongerBill() throws IOException {
    Reading reading = read(Files.readAllBytes(SAMPLES.resolve("treasury-auction-excerpt.json")));
    assertThat(reading.values()).isEmpty();
    assertThat(reading.warnings()).anyMatch(warning -> warning.contains("26-Week"));
  }
}
