package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A value that failed a check moves no level unless a person has it before them. */
class UnconfirmedValuesTest {
  @TempDir Path directory;

  @Test
  void aCorrectedDefinitionThatWouldReadOneHasItHeld() {
    Office office = new Office(directory);
    office.through("2024-01-09");
    office.load(
        "agent-1",
"""
2024-01-02,Z,10
2024-01-03,Z,10
2024-01-04,Z,1000
2024-01-05,Z,10
2024-01-08,Z,11
2024-01-09,Z,10
""");
    String file =
        office.operator.file("fixed.yaml", Office.basket("MIX", "weights: {A: 0.5, Z: 0.5}"));

    office.ok("agent-1", "cases report definition --definitions " + file);
    office.ok("agent-1", "run");

    assertThat(office.ok("agent-1", "held")).contains("1000", "as if its unit had changed");
    assertThat(office.level("MIX", "2024-01-08")).isEqualTo("107.0000");
    assertThat(office.level("MIX", "2024-01-04")).isEqualTo("101.0000");

    office.load("agent-1", "2024-01-04,Z,12\n");
    office.ok("agent-1", "run");
    assertThat(office.level("MIX", "2024-01-04")).isEqualTo("111.0000");
    office.ok("agent-1", "verify");
  }

  @Test
  void aMistakenAcceptanceEndsWithItsCorrection() {
    Office office = new Office(directory);
    office.at("2024-01-08T18:00").load("agent-1", "2024-01-08,A,104\n2024-01-08,B,5000\n");
    office.ok("agent-1", "held accept --series B");
    office.load("agent-1", "2024-01-08,B,50\n");
    office.ok("agent-1", "run");

    office.load("agent-1", "2024-01-08,B,5001\n");
    office.ok("agent-1", "run");

    assertThat(office.ok("agent-1", "held")).contains("5001");
    assertThat(office.level("MIX", "2024-01-08")).isEqualTo("102.0000");
  }
}
