package dev.reckoner.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of the architecture. Each is checked on the product, and shown to fail on a breach. */
enum Law {
  EVERY_CLASS_IS_IN_A_MODULE,
  DOMAIN_USES_THE_JDK_ALONE,
  APPLICATION_USES_THE_DOMAIN_AND_THE_JDK_ALONE,
  ADAPTERS_DO_NOT_SEE_BOOTSTRAP,
  ADAPTERS_DO_NOT_SEE_EACH_OTHER,
  ONLY_WIRING_SEES_AN_ADAPTER,
  ONLY_WIRING_SEES_GUICE,
  ONLY_PERMISSIONS_READ_ROLES,
  NO_PACKAGE_CYCLES,
  RULES_ARE_READ_AS_THEY_ARE_IN_FORCE,
  DOMAIN_READS_NO_CLOCK,
  DOMAIN_DOES_NO_IO,
  DOMAIN_IS_NOT_RANDOM,
  DOMAIN_USES_NO_DEFAULT_ZONE,
  DOMAIN_USES_NO_DEFAULT_LOCALE,
  PACKAGES_ARE_NAMED_FOR_THEIR_SUBJECT,
  NO_CLASS_IS_AN_IMPL;

  static final List<String> MODULES =
      Stream.of(
              "domain",
              "application",
              "adapters.persistence",
              "adapters.marketdata",
              "adapters.publication",
              "bootstrap")
          .map(module -> "dev.reckoner." + module + "..")
          .toList();
  static final String WIRING = "dev.reckoner.bootstrap.wiring..";

  private static final String DOMAIN = "dev.reckoner.domain..";
  private static final String APPLICATION = "dev.reckoner.application..";
  private static final String ADAPTERS = "dev.reckoner.adapters..";
  private static final Set<String> JDK =
      ModuleFinder.ofSystem().findAll().stream()
          .flatMap(module -> module.descriptor().packages().stream())
          .collect(Collectors.toSet());

  ArchRule rule() {
    return switch (this) {
      case EVERY_CLASS_IS_IN_A_MODULE ->
          classes().should().resideInAnyPackage(MODULES.toArray(String[]::new));
      case DOMAIN_USES_THE_JDK_ALONE -> usesOnly(DOMAIN, DOMAIN);
      case APPLICATION_USES_THE_DOMAIN_AND_THE_JDK_ALONE ->
          usesOnly(APPLICATION, APPLICATION, DOMAIN);
      case ADAPTERS_DO_NOT_SEE_BOOTSTRAP ->
          noClasses()
              .that()
              .resideInAPackage(ADAPTERS)
              .should()
              .dependOnClassesThat()
              .resideInAPackage("dev.reckoner.bootstrap..");
      case ADAPTERS_DO_NOT_SEE_EACH_OTHER ->
          slices().matching("dev.reckoner.adapters.(*)..").should().notDependOnEachOther();
      case ONLY_WIRING_SEES_AN_ADAPTER ->
          noClasses()
              .that()
              .resideOutsideOfPackages(WIRING, ADAPTERS)
              .should()
              .dependOnClassesThat()
              .resideInAPackage(ADAPTERS);
      case ONLY_WIRING_SEES_GUICE ->
          noClasses()
              .that()
              .resideOutsideOfPackage(WIRING)
              .should()
              .dependOnClassesThat()
              .resideInAPackage("com.google.inject..");
      // The console also shows users their own roles.
      case ONLY_PERMISSIONS_READ_ROLES ->
          noClasses()
              .that()
              .haveNameNotMatching("dev.reckoner.(domain.governance..*|bootstrap.console.Frame)")
              .should()
              .accessTargetWhere(
                  describe(
                      "it gives an actor's roles",
                      access -> member(access).endsWith("governance.Actor#roles()")));
      case NO_PACKAGE_CYCLES -> slices().assignedFrom(new Packages()).should().beFreeOfCycles();
      // Only an assessment and an audit have a use for corrections that nobody has approved.
      case RULES_ARE_READ_AS_THEY_ARE_IN_FORCE ->
          noClasses()
              .that()
              .haveNameNotMatching(
                  "dev.reckoner.application.(knowledge.Rulebooks|restatement.Changes|audit..*)")
              .should()
              .accessTargetWhere(
                  describe(
                      "it includes corrections under a hold",
                      access -> access.getName().equals("ifAllWereApproved")));
      case DOMAIN_READS_NO_CLOCK ->
          domainAvoids(
              "java.time.(Clock|InstantSource)#.*",
              "java.time..*#(now|dateNow)\\(.*",
              "java.lang.System#(currentTimeMillis|nanoTime)\\(.*",
              "java.util.(Date|Calendar|GregorianCalendar|Timer)#.*");
      case DOMAIN_DOES_NO_IO ->
          domainAvoids(
              "java.(io|nio.file|nio.channels|net|sql|util.logging|util.prefs)\\..*",
              "java.lang.System#(?!arraycopy|identityHashCode|currentTimeMillis|nanoTime).*",
              "java.lang.(Runtime|Process|ProcessBuilder|ProcessHandle|ClassLoader)#.*",
              "java.util.(ResourceBundle|ServiceLoader|Scanner)#.*",
              ".*#(getResource|getResourceAsStream|printStackTrace)\\(.*");
      case DOMAIN_IS_NOT_RANDOM ->
          domainAvoids(
              "java..*Random(Generator.*)?#.*",
              "java.lang.(Strict)?Math#random\\(.*",
              "java.util.UUID#randomUUID\\(.*",
              "java.util.Collections#shuffle\\(.*");
      case DOMAIN_USES_NO_DEFAULT_ZONE ->
          domainAvoids("java.time..*#systemDefault(Zone)?\\(.*", "java.util.TimeZone#.*");
      case DOMAIN_USES_NO_DEFAULT_LOCALE ->
          domainAvoids(
              "java.util.Locale#getDefault\\(.*",
              "java.lang.String#to(Lower|Upper)Case\\(\\)",
              "java.lang.String#(formatted\\(|format\\(java.lang.String).*",
              "java.time.format.DateTimeFormatter#(ofPattern\\(java.lang.String\\)|ofLocalized.*)",
              "java.time.format.DateTimeFormatterBuilder#toFormatter\\(\\)",
              "java.(text.\\w*(Format|Collator)\\w*|util.Formatter)#(<init>|get\\w*Instance|format)\\((?!.*Locale).*");
      case PACKAGES_ARE_NAMED_FOR_THEIR_SUBJECT ->
          noClasses()
              .should()
              .resideInAnyPackage(
                  "..util..",
                  "..utils..",
                  "..model..",
                  "..models..",
                  "..service..",
                  "..services..",
                  "..impl..");
      case NO_CLASS_IS_AN_IMPL -> noClasses().should().haveSimpleNameEndingWith("Impl");
    };
  }

  private static ArchRule usesOnly(String module, String... allowed) {
    DescribedPredicate<JavaClass> jdk =
        describe(
            "are the JDK's",
            type ->
                type.getBaseComponentType().isPrimitive() || JDK.contains(type.getPackageName()));
    return classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat(
            jdk.or(resideInAnyPackage(allowed)).or(resideInAnyPackage("org.jspecify.annotations")));
  }

  /** Takes patterns for members, written as {@code java.lang.Math#max(int, int)}. */
  private static ArchRule domainAvoids(String... members) {
    Pattern avoided = Pattern.compile(String.join("|", members));
    return noClasses()
        .that()
        .resideInAPackage(DOMAIN)
        .should()
        .accessTargetWhere(
            describe("it is " + avoided, access -> avoided.matcher(member(access)).matches()));
  }

  private static String member(JavaAccess<?> access) {
    String owner = access.getTargetOwner().getName();
    return owner + "#" + access.getTarget().getFullName().substring(owner.length() + 1);
  }

  /**
   * Each package is a slice, except that jOOQ's generated packages, which refer to each other, are
   * one.
   */
  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.startsWith("dev.reckoner.")
          ? SliceIdentifier.of(
              name.replace("persistence.generated.tables", "persistence.generated"))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "the product's packages";
    }
  }
}
