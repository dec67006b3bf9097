package dev.reckoner.adapters.marketdata.format;

import static dev.reckoner.adapters.marketdata.format.Fixtures.EVENTS;
import static dev.reckoner.adapters.marketdata.format.Fixtures.FILES;
import static dev.reckoner.adapters.marketdata.format.Fixtures.LONG;
import static dev.reckoner.adapters.marketdata.format.Fixtures.VALUES;
import static dev.reckoner.adapters.marketdata.format.Fixtures.WIDE;
import static dev.reckoner.adapters.marketdata.format.Fixtures.gzip;
import static dev.reckoner.adapters.marketdata.format.Fixtures.read;
import static dev.reckoner.adapters.marketdata.format.Fixtures.refusal;
import static dev.reckoner.adapters.marketdata.format.Fixtures.sheet;
import static dev.reckoner.adapters.marketdata.format.Fixtures.unzip;
import static dev.reckoner.adapters.marketdata.format.Fixtures.values;
import static dev.reckoner.adapters.marketdata.format.Fixtures.workbook;
import static dev.reckoner.adapters.marketdata.format.Fixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PackedFilesTest {
  private static final byte[] PRICES = LONG.getBytes(UTF_8);

  @Test
  void anArchiveGivesAReadingForEachDataFile() throws IOException {
    byte[] archive =
        zip(
            Map.of(
                "README.txt", "Words".getBytes(UTF_8),
                "__MACOSX/._a.csv", new byte[9],
                "a.csv.gz", gzip(PRICES),
                "b.xlsx", workbook(book -> sheet(book, "Events", EVENTS))));
    List<Reading> readings = FILES.read(new SourceFile("all.zip", archive), ReadOptions.NONE);
    assertThat(readings)
        .extracting(Reading::file)
        .containsExactly("all.zip!a.csv.gz", "all.zip!b.xlsx");
    assertThat(values(readings.get(0))).isEqualTo(VALUES);
    assertThat(readings.get(0).warnings()).singleElement().asString().contains("README.txt");
    assertThat(readings.get(1).facts()).hasSize(2);
  }

  @Test
  void oneBadFileRefusesTheArchive() throws IOException {
    assertThat(refusal(zip(Map.of("a", PRICES, "b", "date,A\n2021-01-04,x".getBytes(UTF_8)))))
        .startsWith("f!b:2:");
  }

  @Test
  void refusesWhatIsCutShortEmptyOrNestedTooDeep() throws IOException {
    for (byte[] whole : List.of(gzip(PRICES), zip(Map.of("a", PRICES, "b", PRICES)))) {
      assertThat(refusal(Arrays.copyOf(whole, whole.length - 30))).contains("cut short");
    }
    assertThat(refusal(zip(Map.of()))).contains("no data file");
    assertThat(refusal(gzip(gzip(gzip(PRICES))))).contains("nested more than once");
  }

  @Test
  void refusesPastTheLimitWithoutUnpackingIntoMemory() throws IOException {
    byte[] megabyte = gzip(new byte[1 << 20]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i < 2_000; i++) {
      members.write(megabyte);
    }
    assertThat(refusal(members.toByteArray()))
        .contains("unpacked, it is larger than the limit of 256 MB");
  }

  @Test
  void aWorkbookGivesNumbersAsTheyWereTyped() throws IOException {
    byte[] book =
        workbook(
            b ->
                sheet(
                    b,
                    "Data",
                    "date,A,FEDL01,B,C\n2021-01-04,52.350000000000001,0.07%,1.234,#N/A"));
    assertThat(values(read(book, "decimal-mark", "comma")))
        .containsExactly("2021-01-04,A,52.35", "2021-01-04,FEDL01,0.07", "2021-01-04,B,1.234");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsNotAnEmptyCell() throws IOException {
    assertThat(refusal(workbook(book -> sheet(book, "Data", "date,A\n2021-01-04,=1+1"))))
        .contains("f:2: '=1+1' is not a number");
  }

  @Test
  void twoSheetsOfDataNeedTheOption() throws IOException {
    byte[] one =
        workbook(
            book -> {
              sheet(book, "Cover", "Prices of the month");
              sheet(book, "Prices", WIDE);
            });
    byte[] two =
        workbook(
            book -> {
              sheet(book, "Events", EVENTS);
              sheet(book, "Prices", WIDE);
            });
    assertThat(values(read(one))).isEqualTo(VALUES);
    assertThat(refusal(two)).contains("of 'Events', 'Prices', pick one with --sheet");
    assertThat(values(read(two, "sheet", "prices"))).isEqualTo(VALUES);
    assertThat(refusal(two, "sheet", "Rates")).contains("there is no sheet 'Rates'");
  }

  @Test
  void aCellFarBeyondTheLastColumnIsDamage() throws IOException {
    Map<String, byte[]> parts = unzip(workbook(book -> sheet(book, "Data", WIDE)));
    String sheet = "xl/worksheets/sheet1.xml";
    parts.put(
        sheet,
        new String(parts.get(sheet), UTF_8).replace("r=\"B2", "r=\"ZZZZZZ2").getBytes(UTF_8));
    assertThat(refusal(zip(parts))).contains("the workbook is damaged");
  }
}
