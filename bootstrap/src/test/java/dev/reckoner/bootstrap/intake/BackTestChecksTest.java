package dev.reckoner.bootstrap.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Operator;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackTestChecksTest {
  @TempDir Path directory;

  @Test
  void calcWarnsOfWhatItsIndicesReadInWhateverOrderItComes() {
    Operator operator = new Operator(directory);
    operator.file("indices.yaml", Desk.BASKET);
    operator.file("a.csv", "date,COTTON,WOOL\n2024-01-05,0,3\n2024-01-02,0.80,300\n");
    operator.file("b.csv", "date,COTTON\n2024-01-03,84\n2024-01-04,0.88\n");

    Operator.Result result =
        operator
            .run("calc --definitions indices.yaml --data a.csv b.csv --to 2024-01-04")
            .expect(Exit.DONE);

    assertThat(result.rows()).contains("2024-01-03,FIBRE,10500.0000");
    assertThat(result.err().lines())
        .singleElement()
        .asString()
        .contains("b.csv:2: COTTON 84 for 2024-01-03", "100 times 0.80");
    assertThat(operator.run("calc --definitions indices.yaml --data a.csv b.csv").err())
        .contains("a.csv:2: COTTON 0 for 2024-01-05 is kept, though it jumps from 0.88");
  }

  @Test
  void calcAndLoadWarnWhenEveryContractOfARootRepeats() {
    Desk desk =
        new Desk(directory, Desk.BASKET.replace("COTTON: 1", "CTH2024: 0.5, CTK2024: 0.5"))
            .on("2024-01-05");
    String file =
        desk.operator.file(
            "curve.csv",
            """
            date,CTH2024,CTK2024
            2024-01-02,80,81
            2024-01-03,80,82
            2024-01-04,80,82
            2024-01-05,83,82
            """);

    for (Operator.Result result :
        List.of(
            desk.operator.ok("calc --definitions indices.yaml --data " + file),
            desk.ok("load " + file))) {
      assertThat(result.err().lines())
          .singleElement()
          .asString()
          .contains("repeats the day before")
          .endsWith(": CT on 2024-01-04");
    }
  }
}
