package dev.muster.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String PLANNER = "dev.muster.planner..";
  private static final String SIM = "dev.muster.sim..";
  private static final String GUI = "dev.muster.sim.internal.gui..";
  private static final String REPORTS = "dev.muster.reports..";
  private static final String CLI = "dev.muster.cli..";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> isMainCode(location.asURI().toString()))
          .importPackages("dev.muster");

  private static boolean isMainCode(String classFile) {
    String source =
        classFile
            .substring(classFile.lastIndexOf("dev/muster/"))
            .replaceFirst("(\\$.*)?\\.class$", ".java");
    return Stream.of("core", "planner", "sim", "reports", "cli")
        .anyMatch(module -> Files.exists(Muster.ROOT.resolve(module + "/src/main/java/" + source)));
  }

  @Test
  void modulesDependOneWay() {
    noClasses()
        .that()
        .resideOutsideOfPackages(PLANNER, CLI)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(PLANNER)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages(SIM, REPORTS, CLI)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(SIM)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages(REPORTS, CLI)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(REPORTS)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(CLI)
        .check(CLASSES);
  }

  @Test
  void onlyItsCommandKnowsTheGui() {
    noClasses()
        .that()
        .resideOutsideOfPackage(GUI)
        .and()
        .haveNameNotMatching(".*\\.GuiCommand.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(GUI, "java.awt..", "javax.swing..", "sim.display..")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCheckOfPlansSharesNothingWithThePlanners() {
    noClasses()
        .that()
        .resideInAPackage("dev.muster.internal.check..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.NormalForm|dev\\.muster\\.internal\\.automata\\..*")
        .check(CLASSES);
    // Refinement only discards a finished plan that rounding has spoilt.
    noClasses()
        .that()
        .resideInAnyPackage("..counting..", "..optimal..", "..catl..", "..continuous..")
        .and()
        .doNotHaveSimpleName("Refinement")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.LassoEvaluator|.*\\.MissionCheck")
        .check(CLASSES);
  }
}
