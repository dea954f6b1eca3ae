package org.fuzzyplex.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyplex.ranking.RankingProvider;
import org.fuzzyplex.solver.SolverProvider;
import org.junit.jupiter.api.Test;

/** The boundaries inside the modules. Those between them are the enforcer plugin's. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.fuzzyplex");

  private static final DescribedPredicate<JavaClass> CORE = inModule("fuzzy-core|fuzzy-model");
  private static final DescribedPredicate<JavaClass> CLI = resideInAPackage("org.fuzzyplex.cli..");
  private static final DescribedPredicate<JavaClass> IMPLEMENTATIONS =
      inModule("ranking-impls|simplex|ortools");
  private static final DescribedPredicate<JavaClass> METHOD_PLUGINS = inModule("method-impls");
  private static final DescribedPredicate<JavaClass> METHODS =
      inModule("fuzzy-core").and(resideInAPackage("..internal.."));

  /** Matches a module's classes in the reactor or in a repository, wherever the checkout lies. */
  private static DescribedPredicate<JavaClass> inModule(String names) {
    Pattern place = Pattern.compile("/(solver-)?(" + names + ")/(target|\\d[^/]*)/");
    return describe(
        "belong to " + names,
        type ->
            type.getSource().filter(s -> place.matcher(s.getUri().toString()).find()).isPresent());
  }

  @Test
  void theRulesSeeEveryProviderAsAnImplementation() {
    for (Class<?> contract : List.of(RankingProvider.class, SolverProvider.class)) {
      assertThat(PRODUCT.get(contract).getAllSubclasses()).isNotEmpty().allMatch(IMPLEMENTATIONS);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** Each stage of the core may use those after it in this list, and none before it. */
  @Test
  void noArrowOfThePipelinePointsBackUp() {
    List<String> stages =
        Stream.of("run method rewrite level compromise evaluate reading context crisp".split(" "))
            .map(stage -> "org.fuzzyplex.internal." + stage + "..")
            .toList();
    for (int stage = 1; stage < stages.size(); stage++) {
      noClasses()
          .that()
          .resideInAPackage(stages.get(stage))
          .should()
          .dependOnClassesThat(resideInAnyPackage(stages.subList(0, stage).toArray(String[]::new)))
          .check(PRODUCT);
    }
  }

  @Test
  void readingsSolveNothingAndBuildNoResult() {
    noClasses()
        .that()
        .resideInAPackage("org.fuzzyplex.internal.reading")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.fuzzyplex.result").or(simpleName("ProgramSolver")))
        .check(PRODUCT);
  }

  @Test
  void onlyMainTouchesTheStandardStreams() {
    noClasses()
        .that(not(belongToAnyOf(Main.class)))
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .accessField(System.class, "in")
        .orShould()
        .accessField(FileDescriptor.class, "out")
        .check(PRODUCT);
  }

  @Test
  void onlyMainEndsTheProcess() {
    noClasses()
        .that(not(belongToAnyOf(Main.class)))
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(PRODUCT);
  }

  @Test
  void coreAndCommandLineSeeNoImplementation() {
    noClasses()
        .that(CORE.or(CLI))
        .should()
        .dependOnClassesThat(IMPLEMENTATIONS.or(METHOD_PLUGINS))
        .check(PRODUCT);
  }

  @Test
  void implementationsSeeOnlyTheirContracts() {
    noClasses().that(IMPLEMENTATIONS).should().dependOnClassesThat(CORE.or(CLI)).check(PRODUCT);
  }

  @Test
  void methodPluginsUseOnlyWhatTheCoreExports() {
    noClasses()
        .that(METHOD_PLUGINS)
        .should()
        .dependOnClassesThat(resideInAPackage("..internal.."))
        .check(PRODUCT);
  }

  @Test
  void methodsSeeNoFile() {
    noClasses()
        .that(METHODS)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.nio.file..", "org.fuzzyplex..format..")
                .or(assignableTo(File.class))
                .or(assignableTo(InputStream.class))
                .or(assignableTo(Reader.class)))
        .check(PRODUCT);
  }

  @Test
  void theCommandLineUsesOnlyWhatLibrariesExport() {
    noClasses()
        .that(CLI)
        .should()
        .dependOnClassesThat(resideInAPackage("org.fuzzyplex..internal.."))
        .check(PRODUCT);
  }
}
