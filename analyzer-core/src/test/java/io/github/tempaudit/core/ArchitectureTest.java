package io.github.tempaudit.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the arrows between the stages of the pipeline. */
class ArchitectureTest {
  private static final String CORE = "io.github.tempaudit.core";

  /** In the order that data moves; a stage may use only those before it. */
  private static final List<String> STAGES =
      List.of(
          "paths",
          "git",
          "source",
          "support",
          "index",
          "syntax",
          "names",
          "ir",
          "model",
          "value",
          "history",
          "usage",
          "flow",
          "check",
          "suppress",
          "baseline",
          "config",
          "fix",
          "report",
          "scan");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(CORE);

  @Test
  void everyPackageIsAStage() {
    classes()
        .that()
        .resideOutsideOfPackage(CORE)
        .should()
        .resideInAnyPackage(packages(STAGES))
        .check(CLASSES);
  }

  @Test
  void dataMovesForwardOnly() {
    for (int next = 1; next < STAGES.size(); next++) {
      forbid(packages(STAGES.subList(0, next)), packages(STAGES.subList(next, STAGES.size())));
    }
  }

  @Test
  void thePartsOfTheEngineDependOneWay() {
    List<String> parts =
        List.of(
            "flow.program",
            "flow.effect",
            "flow.verdict",
            "flow.semantics",
            "flow.solver",
            "flow.schedule");
    for (int next = 1; next < parts.size(); next++) {
      forbid(packages(parts.subList(0, next)), packages(parts.subList(next, parts.size())));
    }
    forbid(packages(parts), CORE + ".flow");
  }

  @Test
  void theSolverLeavesAnEntrysTraitsAndDutyToOthers() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("flow.solver", "flow.schedule", "flow.effect")))
        .and()
        .doNotHaveSimpleName("Dump")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.value\\.(DiskState|Uncertainty|Circumstance|Entry\\$(Duty|Mark))")
        .check(CLASSES);
  }

  @Test
  void noClassesOfTheSemanticsFormACycle() {
    forbidCycles("flow.semantics", Set.of());
  }

  /** Released signatures tie the first ten together, and the others are their parts. */
  @Test
  void inNamesOnlyTheScannedTreesTypesFormACycle() {
    forbidCycles(
        "names",
        Set.of(
            "Type",
            "ProjectType",
            "Scope",
            "Hierarchy",
            "Member",
            "ProjectField",
            "ProjectMethod",
            "Target",
            "FieldTarget",
            "Signature",
            "Project",
            "TypeLookup",
            "StaticImports",
            "Generics",
            "Overloads",
            "DeclaredMember"));
  }

  /** A class counts with those nested in it, and the {@code tied} ones count as one. */
  private static void forbidCycles(String stage, Set<String> tied) {
    String prefix = CORE + "." + stage + ".";
    SliceAssignment byClass =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            if (!type.getName().startsWith(prefix)) {
              return SliceIdentifier.ignore();
            }
            String name = type.getName().substring(prefix.length()).replaceFirst("\\$.*", "");
            return SliceIdentifier.of(tied.contains(name) ? "the tied classes" : name);
          }

          @Override
          public String getDescription() {
            return "the classes of " + stage;
          }
        };
    slices().assignedFrom(byClass).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noStageKnowsTheEntryPoint() {
    forbid(packages(STAGES), CORE);
  }

  @Test
  void theRootPackageHoldsOnlyThePublicEntryPoint() {
    classes()
        .that()
        .resideInAPackage(CORE)
        .and()
        .areTopLevelClasses()
        .should()
        .haveNameMatching(".*\\.(TempAudit|ScanRequest|ScanResult|FixResult|package-info)")
        .check(CLASSES);
  }

  @Test
  void onlyTheGitPackageStartsAProgram() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CORE + ".git")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, Process.class)
        .check(CLASSES);
  }

  @Test
  void theAnalysisSeesNoSyntaxTreeOnceCodeIsLowered() {
    confine("com.github.javaparser..", "syntax", "names", "ir", "fix");
  }

  @Test
  void theSymbolSolverStaysBehindOneClass() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.names\\.ClassPath(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "com.github.javaparser.symbolsolver..", "com.github.javaparser.resolution..")
        .check(CLASSES);
  }

  @Test
  void graphsAndAbstractValuesStayInsideTheAnalysis() {
    confine(CORE + ".ir..", "ir", "value", "flow");
    confine(CORE + ".value..", "value", "flow");
    confine(CORE + ".flow..", "flow", "check");
  }

  @Test
  void historiesAndReportsStandApartFromHowTheyWereMade() {
    forbid(
        packages(List.of("history", "report")),
        packages(List.of("index", "syntax", "names", "model")));
  }

  private static void forbid(String[] users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  private static void confine(String used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of(users)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(CLASSES);
  }

  private static String[] packages(List<String> stages) {
    return stages.stream().map(stage -> CORE + "." + stage + "..").toArray(String[]::new);
  }
}
