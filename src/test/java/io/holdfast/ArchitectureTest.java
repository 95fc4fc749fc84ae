package io.holdfast;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A request goes one way: web, jobs, input, engine. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(HoldfastApplication.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void theEngineUsesOnlyTheJdkAndOrTools() {
    classes()
        .that()
        .resideInAPackage("io.holdfast.engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.holdfast.engine..",
            "java..",
            "org.jspecify..",
            "com.google.ortools..",
            "com.google.protobuf..")
        .check(PRODUCT);
  }

  @Test
  void readersAndWritersKnowNothingOfSpringOrHttp() {
    noClasses()
        .that()
        .resideInAnyPackage("io.holdfast.input..", "io.holdfast.output..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.springframework..", "jakarta.servlet..", "io.holdfast.jobs..", "io.holdfast.web..")
        .check(PRODUCT);
  }

  @Test
  void onlyThePhasesAndTheCapacityLayerUseASearch() {
    for (String search : List.of("io.holdfast.engine.center..", "io.holdfast.engine.median..")) {
      classes()
          .that()
          .resideInAPackage(search)
          .should()
          .onlyHaveDependentClassesThat()
          .resideInAnyPackage(
              search,
              "io.holdfast.engine.start",
              "io.holdfast.engine.phases",
              "io.holdfast.engine.counting",
              "io.holdfast.engine.capacity..")
          .check(PRODUCT);
    }
  }

  @Test
  void noLayerLeadsBackToItself() {
    slices().matching("io.holdfast.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
