package dev.reckoner.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProductTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.reckoner");

  static Stream<String> guardedPackages() {
    return Stream.concat(Law.MODULES.stream(), Stream.of(Law.WIRING));
  }

  @ParameterizedTest
  @EnumSource
  void obeys(Law law) {
    law.rule().check(PRODUCT);
  }

  /** A module that was renamed, or left off the class path, would pass every rule unseen. */
  @ParameterizedTest
  @MethodSource("guardedPackages")
  void hasClassesIn(String packages) {
    assertThat(PRODUCT.that(resideInAPackage(packages)).size()).as(packages).isPositive();
  }
}
