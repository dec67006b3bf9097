package dev.reckoner.bootstrap.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.bootstrap.cli.Exit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VendorSwitchTest {
  private static final List<String> DAYS =
      Stream.of(
              "01-22", "01-23", "01-24", "01-25", "01-26", "01-29", "01-30", "01-31", "02-01",
              "02-02", "02-05", "02-06")
          .map(day -> "2024-" + day)
          .toList();
  private static final String DEFINITIONS =
      Desk.basketFrom(DAYS.get(0), "monday").replace("COTTON: 1", "COTTON: 0.6, WOOL: 0.4");

  @TempDir Path directory;

  @Test
  void aSwitchHalfwayGivesIdenticalLevelsAndTouchesNoDefinition() {
    Desk desk = new Desk(directory, DEFINITIONS).on(DAYS.get(5));
    desk.configure(
        "vendors: {acme: {symbols: {CT-2: {series: COTTON, scale: 0.01}, FLEECE: WOOL}}}\n");
    desk.ok("load --vendor first " + first(desk, 0, 6));
    desk.ok("run");
    desk.ok("vendors shadow acme --reason trial");
    desk.ok("load --vendor acme " + acme(desk, 0, 6));
    assertThat(desk.ok("vendors compare acme").out())
        .contains("0 of 12 prices differ", "0 of 6 levels");
    assertThat(
            desk.run("vendors switch acme --reason cheaper --from " + DAYS.get(5))
                .expect(Exit.REFUSED)
                .err())
        .contains("date it 2024-01-30 or later");
    desk.run("vendors switch acme").expect(Exit.REFUSED);
    desk.ok("vendors switch acme --reason cheaper --from " + DAYS.get(6));

    // On the last day the new vendor sends nothing, and the old one stands in.
    desk.on(DAYS.get(11)).ok("load --vendor acme " + acme(desk, 6, 11));
    desk.ok("load --vendor first " + first(desk, 11, 12));
    desk.ok("run");

    assertThat(desk.levels())
        .map(row -> row.substring(row.lastIndexOf(',')))
        .doesNotHaveDuplicates();
    assertThat(desk.levels())
        .hasSize(12)
        .isEqualTo(
            desk.operator
                .ok("calc --definitions indices.yaml --data " + first(desk, 0, 12))
                .rows());
    assertThat(desk.cases()).isEmpty();
    assertThat(desk.<List<Facts.Known>>read(view -> Facts.history(view, Facts.RULES)))
        .map(Facts.Known::commit)
        .containsOnly(1L);
    assertThat(desk.ok("explain FIBRE " + DAYS.get(5)).out()).doesNotContain("vendor acme");
    assertThat(desk.ok("explain FIBRE " + DAYS.get(10)).out())
        .contains("acme")
        .doesNotContain("fallback");
    assertThat(desk.ok("explain FIBRE " + DAYS.get(11)).out()).contains("first", "fallback");
    assertThat(desk.ok("vendors orders").out()).contains("acme > first", "cheaper");
    assertThat(desk.table("vendors", 3)).containsExactly("acme,2,22", "first,2,14");
    desk.ok("verify");
  }

  @Test
  void aShadowChangesNothingAndItsReportShowsWhatASwitchWould() {
    Desk desk = Desk.running(directory);
    desk.ok("vendors shadow acme --series cotton --reason trial");
    desk.load("2024-01-04,COTTON,0.88");
    desk.ok("load --vendor acme " + desk.prices("2024-01-03,COTTON,0.82", "2024-01-04,COTTON,8.8"));
    desk.ok("run");
    assertThat(desk.held()).isEmpty();
    assertThat(desk.levels()).endsWith("2024-01-03,FIBRE,105.0000", "2024-01-04,FIBRE,110.0000");
    assertThat(desk.table("vendors compare acme --to 2024-01-03", 6))
        .containsExactly(
            "price,2024-01-02,COTTON,0.80,,",
            "price,2024-01-03,COTTON,0.84,0.82,-0.02",
            "level,2024-01-03,FIBRE,105.0000,102.5000,-2.5000");
  }

  @Test
  void aNewVendorsLookBackRestatesNothing() {
    Desk desk = Desk.running(directory).on("2024-01-05");
    assertThat(desk.ok("vendors order acme --reason contract").err())
        .contains("no values have come from acme");
    desk.ok(
        "load --vendor acme " + desk.prices("2024-01-03,COTTON,0.83", "2024-01-04,COTTON,0.88"));
    assertThat(desk.load("2024-01-05,COTTON,0.89").err()).contains("kept and not used");
    desk.run("run").expect(Exit.WAITING);
    assertThat(desk.levels()).endsWith("2024-01-03,FIBRE,105.0000", "2024-01-04,FIBRE,110.0000");
    assertThat(desk.cases()).isEmpty();
  }

  @Test
  void aManualPriceNeedsAReasonAndASecondPerson() {
    Desk desk = Desk.running(directory);
    Stream.of("agent-1", "agent-2")
        .forEach(name -> desk.ok("users add --role calculation-agent --no-password " + name));
    desk.run("manual enter --as agent-1 COTTON 2024-01-04 0.88").expect(Exit.REFUSED);
    desk.run("manual enter --as agent-1 COTON 2024-01-04 0.88 --reason notice")
        .expect(Exit.REFUSED);
    desk.ok("manual enter --as agent-1 COTTON 2024-01-04 0.88 --reason notice");
    desk.run("run").expect(Exit.WAITING);
    assertThat(desk.run("manual approve --as agent-1 M1").expect(Exit.REFUSED).err())
        .contains("second person");
    desk.run("manual approve M1").expect(Exit.REFUSED);
    desk.ok("manual approve --as agent-2 M1");
    desk.load("2024-01-04,COTTON,0.87");
    desk.ok("manual enter --as agent-1 COTTON 2024-01-04 0.78 --reason slip");
    desk.ok("manual reject --as agent-1 M2 --reason slip");
    desk.run("manual approve --as agent-2 M2").expect(Exit.REFUSED);
    desk.ok("run");
    assertThat(desk.levels()).endsWith("2024-01-04,FIBRE,110.0000");
    assertThat(desk.ok("explain FIBRE 2024-01-04").out())
        .contains("entered by agent-1 and approved by agent-2");
  }

  private static String first(Desk desk, int from, int to) {
    return desk.prices(
        IntStream.range(from, to)
            .mapToObj(
                day ->
                    DAYS.get(day)
                        + ",COTTON,0."
                        + cents(day)
                        + "\n"
                        + DAYS.get(day)
                        + ",WOOL,"
                        + wool(day))
            .toArray(String[]::new));
  }

  /** In another layout, with other symbols, and cotton in cents. */
  private static String acme(Desk desk, int from, int to) {
    return desk.operator.file(
        "acme-" + from + ".csv",
        IntStream.range(from, to)
            .mapToObj(day -> DAYS.get(day) + ";" + cents(day) + ";" + wool(day) + "\n")
            .collect(Collectors.joining("", "Date;CT-2;FLEECE\n", "")));
  }

  private static int cents(int day) {
    return 80 + day * 7 % 11;
  }

  private static int wool(int day) {
    return 300 - day * 13 % 17;
  }
}
