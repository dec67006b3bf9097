package dev.reckoner.domain.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.index.Rulebook;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdoptionTest {
  private static final List<Adoption> ALL = Adoption.between(Edition.FIRST, Edition.NEWEST);

  @Test
  void withNoStepItIsTheFirstEdition() {
    assertThat(Adoption.reachedBy(List.of())).isEqualTo(Edition.FIRST);
  }

  @ParameterizedTest
  @EnumSource
  void theStepsToAnEditionReachIt(Edition edition) {
    List<Adoption> steps = Adoption.between(Edition.FIRST, edition);

    assertThat(steps).hasSize(edition.number() - 1);
    assertThat(Adoption.reachedBy(steps)).isEqualTo(edition);
    assertThat(Rulebook.of(steps).adopted()).isEqualTo(edition);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FIRST")
  void aMissingStepEndsTheWay(Edition declined) {
    List<Adoption> others =
        ALL.stream().filter(step -> step.edition() != declined.number()).toList();

    assertThat(Adoption.reachedBy(others).number()).isEqualTo(declined.number() - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anEditionOfALaterReleaseIsRefusedEvenBeyondAMissingStep(int ahead) {
    int unknown = Edition.NEWEST.number() + ahead;
    List<Adoption> steps = Stream.concat(ALL.stream(), Stream.of(new Adoption(unknown))).toList();

    assertThatThrownBy(() -> Adoption.reachedBy(steps))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("not edition " + unknown + "; upgrade Reckoner");
    assertThatThrownBy(() -> Rulebook.recorded(steps)).hasMessageContaining("upgrade Reckoner");
  }
}
