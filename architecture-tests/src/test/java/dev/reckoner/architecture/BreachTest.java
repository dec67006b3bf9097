package dev.reckoner.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiles a small, bad product in the real packages, and has each rule find its breaches. */
class BreachTest {
  /** A class that evaluates an expression, and the law that this breaks, if any. */
  private record Sample(Law breaks, String name, String expression) {
    String fullName() {
      return "dev.reckoner." + name;
    }
  }

  private static final List<Sample> SAMPLES =
      List.of(
          lawful(
              "domain",
              "String.format(java.util.Locale.ROOT, \"%d\", 1) + java.time.ZoneId.of(\"UTC\")"),
          lawful("application", sees("domain") + " + java.time.Clock.systemUTC().toString()"),
          lawful("adapters.persistence", sees("application")),
          lawful("adapters.marketdata", sees("domain")),
          lawful("bootstrap.cli", sees("application")),
          lawful(
              "bootstrap.wiring",
              sees("adapters.persistence") + " + com.google.inject.Stage.TOOL.name()"),
          new Sample(
              Law.ONLY_PERMISSIONS_READ_ROLES,
              "bootstrap.a.Ladder",
              "dev.reckoner.domain.governance.Actor.AGENT.roles()"),
          new Sample(Law.EVERY_CLASS_IS_IN_A_MODULE, "elsewhere.Stray", "1"),
          new Sample(Law.DOMAIN_USES_THE_JDK_ALONE, "domain.a.Upward", sees("application")),
          new Sample(Law.DOMAIN_USES_THE_JDK_ALONE, "domain.a.Library", "org.jooq.SQLDialect.H2"),
          new Sample(
              Law.APPLICATION_USES_THE_DOMAIN_AND_THE_JDK_ALONE,
              "application.a.Upward",
              sees("bootstrap.cli")),
          new Sample(
              Law.APPLICATION_USES_THE_DOMAIN_AND_THE_JDK_ALONE,
              "application.a.Library",
              "org.slf4j.LoggerFactory.getLogger(\"x\")"),
          new Sample(
              Law.ADAPTERS_DO_NOT_SEE_BOOTSTRAP,
              "adapters.publication.Upward",
              sees("bootstrap.cli")),
          new Sample(
              Law.ADAPTERS_DO_NOT_SEE_EACH_OTHER,
              "adapters.publication.Sideways",
              sees("adapters.marketdata")),
          new Sample(
              Law.ONLY_WIRING_SEES_AN_ADAPTER,
              "bootstrap.api.Shortcut",
              sees("adapters.persistence")),
          new Sample(
              Law.ONLY_WIRING_SEES_GUICE, "bootstrap.api.Injected", "com.google.inject.Stage.TOOL"),
          new Sample(
              Law.NO_PACKAGE_CYCLES, "domain.hen.Hen", "new dev.reckoner.domain.hen.egg.Egg()"),
          new Sample(
              Law.NO_PACKAGE_CYCLES, "domain.hen.egg.Egg", "new dev.reckoner.domain.hen.Hen()"),
          new Sample(
              Law.RULES_ARE_READ_AS_THEY_ARE_IN_FORCE,
              "bootstrap.api.Hasty",
              "((dev.reckoner.application.knowledge.Rulebooks) null).ifAllWereApproved(null)"),
          new Sample(Law.DOMAIN_READS_NO_CLOCK, "domain.Today", "java.time.LocalDate.now()"),
          new Sample(
              Law.DOMAIN_READS_NO_CLOCK,
              "domain.Later",
              "(java.util.function.Supplier<?>) java.time.Instant::now"),
          new Sample(Law.DOMAIN_READS_NO_CLOCK, "domain.Clocked", "java.time.Clock.systemUTC()"),
          new Sample(Law.DOMAIN_READS_NO_CLOCK, "domain.Timed", "System.nanoTime()"),
          new Sample(Law.DOMAIN_READS_NO_CLOCK, "domain.Dated", "new java.util.Date()"),
          new Sample(Law.DOMAIN_DOES_NO_IO, "domain.Filed", "java.nio.file.Path.of(\"x\")"),
          new Sample(Law.DOMAIN_DOES_NO_IO, "domain.Printed", "System.out"),
          new Sample(Law.DOMAIN_DOES_NO_IO, "domain.Hosted", "Runtime.getRuntime()"),
          new Sample(
              Law.DOMAIN_DOES_NO_IO, "domain.Bundled", "java.util.ResourceBundle.getBundle(\"x\")"),
          new Sample(Law.DOMAIN_DOES_NO_IO, "domain.Loaded", "getClass().getResource(\"x\")"),
          new Sample(Law.DOMAIN_IS_NOT_RANDOM, "domain.Dice", "new java.util.Random()"),
          new Sample(Law.DOMAIN_IS_NOT_RANDOM, "domain.Coin", "Math.random()"),
          new Sample(Law.DOMAIN_IS_NOT_RANDOM, "domain.Unique", "java.util.UUID.randomUUID()"),
          new Sample(
              Law.DOMAIN_IS_NOT_RANDOM,
              "domain.Shuffled",
              "(Runnable) () -> java.util.Collections.shuffle(null)"),
          new Sample(
              Law.DOMAIN_USES_NO_DEFAULT_ZONE, "domain.Zoned", "java.time.ZoneId.systemDefault()"),
          new Sample(
              Law.DOMAIN_USES_NO_DEFAULT_ZONE,
              "domain.OldZoned",
              "java.util.TimeZone.getDefault()"),
          new Sample(
              Law.DOMAIN_USES_NO_DEFAULT_LOCALE, "domain.Local", "java.util.Locale.getDefault()"),
          new Sample(Law.DOMAIN_USES_NO_DEFAULT_LOCALE, "domain.Cased", "\"I\".toLowerCase()"),
          new Sample(Law.DOMAIN_USES_NO_DEFAULT_LOCALE, "domain.Formatted", "\"%d\".formatted(1)"),
          new Sample(
              Law.DOMAIN_USES_NO_DEFAULT_LOCALE, "domain.Formed", "String.format(\"%d\", 1)"),
          new Sample(
              Law.DOMAIN_USES_NO_DEFAULT_LOCALE,
              "domain.Patterned",
              "java.time.format.DateTimeFormatter.ofPattern(\"MMM\")"),
          new Sample(
              Law.DOMAIN_USES_NO_DEFAULT_LOCALE,
              "domain.Built",
              "new java.time.format.DateTimeFormatterBuilder().toFormatter()"),
          new Sample(
              Law.DOMAIN_USES_NO_DEFAULT_LOCALE,
              "domain.Decimal",
              "new java.text.DecimalFormat(\"0\")"),
          new Sample(Law.PACKAGES_ARE_NAMED_FOR_THEIR_SUBJECT, "domain.util.Thing", "1"),
          new Sample(Law.PACKAGES_ARE_NAMED_FOR_THEIR_SUBJECT, "domain.model.deep.Thing", "1"),
          new Sample(Law.PACKAGES_ARE_NAMED_FOR_THEIR_SUBJECT, "application.service.Thing", "1"),
          new Sample(Law.NO_CLASS_IS_AN_IMPL, "application.ThingImpl", "1"));

  private static JavaClasses compiled;

  @BeforeAll
  static void compile(@TempDir Path directory) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", directory.toString()));
    for (Sample sample : SAMPLES) {
      String name = sample.fullName();
      int dot = name.lastIndexOf('.');
      Path file = directory.resolve(name.replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      Files.writeString(
          file,
          "package %s; public class %s { Object value() { return %s; } }"
              .formatted(name.substring(0, dot), name.substring(dot + 1), sample.expression()));
      arguments.add(file.toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    compiled = new ClassFileImporter().importPath(directory);
  }

  @ParameterizedTest
  @EnumSource
  void findsEachOfItsBreaches(Law law) {
    String[] breaches =
        SAMPLES.stream()
            .filter(sample -> sample.breaks() == law)
            .map(Sample::fullName)
            .toArray(String[]::new);
    assertThat(breaches).as("samples that break the law").isNotEmpty();
    assertThatThrownBy(() -> law.rule().check(compiled))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(breaches);
  }

  @ParameterizedTest
  @EnumSource
  void allowsWhatIsLawful(Law law) {
    JavaClasses lawful = compiled.that(simpleName("Lawful"));
    assertThat(law.rule().evaluate(lawful).getFailureReport().getDetails()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void refusesToGuardNothing(Law law, @TempDir Path empty) {
    JavaClasses none = new ClassFileImporter().importPath(empty);
    assertThatThrownBy(() -> law.rule().check(none)).hasMessageContaining("failed to check any");
  }

  private static Sample lawful(String place, String expression) {
    return new Sample(null, place + ".Lawful", expression);
  }

  private static String sees(String place) {
    return "new dev.reckoner." + place + ".Lawful()";
  }
}
