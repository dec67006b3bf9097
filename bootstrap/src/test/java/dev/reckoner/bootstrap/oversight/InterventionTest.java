package dev.reckoner.bootstrap.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterventionTest {
  private Office office;

  @BeforeEach
  void open(@TempDir Path directory) {
    office = new Office(directory);
  }

  @Test
  void theCommitteeSubstitutesAndAdjusts() {
    // At Monday's close the rising A gives way to the flat C, in every basket that holds it.
    assertThat(
            office.ok(
                "agent-1", "propose substitution --outgoing a --incoming c --date 2024-01-08"))
        .contains("C replaces A in MIX")
        .containsPattern("MIX +C +0 +0.5");
    office.approve("P1");
    office.through("2024-01-10");
    assertThat(office.level("MIX", "2024-01-10")).isEqualTo("102.0000");

    // The level of an indicative day is set, and the holder follows.
    assertThat(office.ok("agent-1", "propose level --index MIX --value 106 --date 2024-01-09"))
        .containsPattern("2024-01-10 +TOP +102.0000 +106.0000 +4.0000 +392.1569");
    assertThat(office.level("MIX", "2024-01-10")).isEqualTo("102.0000");
    office.approve("P2");

    // All goes into A at 106, so the index then moves as A does.
    office.ok("agent-1", "propose weights --index MIX --weights A=100% --date 2024-01-10");
    office.approve("P3");
    office.through("2024-01-12");
    assertThat(office.level("TOP", "2024-01-12")).isEqualTo("108.0000");
    assertThat(office.column("notices", 2))
        .contains("Substitution (P1)", "Adjustment of a level (P2)", "Adjustment of weights (P3)");
    office.assertHistoryStands();
  }
}
