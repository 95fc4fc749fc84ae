package io.holdfast;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.holdfast.engine.Engine;
import io.holdfast.input.RequestReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A request goes one way: web, jobs, input, engine. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(HoldfastApplication.class.getProtectionDomain().getCodeSource().getLocation());

  /**
   * The parts of each package, lowest first: a part may use only those before it. A dot stands for
   * the package's own classes. Since every package with parts is here, no depth can hold a cycle.
   */
  private static final Map<String, List<String>> ORDER =
      """
      holdfast: engine input output jobs maps web .
      holdfast.engine: natives parallel space model work reduce center median capacity . start phases report counting
      holdfast.engine.capacity: loads core assignment knapsack bound branching annealing misfit pricing exact stages .
      holdfast.engine.center: core cover subproblem dual local pricing bound search feasibility .
      holdfast.engine.median: core aggregation bound state moves search .
      holdfast.engine.median.bound: lists relaxation branching earnings cells .
      holdfast.engine.space: graph .
      holdfast.input: . fields attributes file data cursor crs positions roads table routing geography csv gis workbook matrix pairs json columns task
      holdfast.input.roads: map osm snapping .
      holdfast.jobs: admission store .
      holdfast.jobs.store: database format .
      holdfast.web: transport openapi page errors map access job callback .
      """
          .lines()
          .map(line -> line.split(": "))
          .collect(toMap(line -> line[0], line -> List.of(line[1].split(" "))));

  /** The ways in stand beside the types that they return, and use the parts that make those. */
  private static final Set<String> WAYS_IN =
      Set.of(Engine.class.getName(), RequestReader.class.getName());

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
  void onlyThePhasesUseASearch() {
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
              "io.holdfast.engine.counting")
          .check(PRODUCT);
    }
  }

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    for (JavaClass type : PRODUCT) {
      List<String> path = path(type);
      for (int depth = 1; depth < path.size() - 1; depth++) {
        assertThat(partsOf(path, depth)).as("beside %s", type.getName()).contains(path.get(depth));
      }
    }
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    List<String> against =
        PRODUCT.stream()
            .filter(type -> !WAYS_IN.contains(type.getName().replaceAll("\\$.*", "")))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("io.holdfast"))
            .filter(use -> comesBefore(path(use.getOriginClass()), path(use.getTargetClass())))
            .map(Dependency::getDescription)
            .toList();
    assertThat(against).isEmpty();
  }

  @Test
  void noNameIsUsedTwice() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  private static boolean comesBefore(List<String> user, List<String> used) {
    int depth = Arrays.mismatch(user.toArray(), used.toArray());
    if (depth < 0) {
      return false;
    }
    List<String> parts = partsOf(user, depth);
    return parts.indexOf(user.get(depth)) < parts.indexOf(used.get(depth));
  }

  private static List<String> partsOf(List<String> path, int depth) {
    return ORDER.getOrDefault(String.join(".", path.subList(0, depth)), List.of());
  }

  /** The steps of its package's name from "holdfast" on, and a dot. */
  private static List<String> path(JavaClass type) {
    List<String> steps = List.of(type.getPackageName().split("\\.", -1));
    return Stream.concat(steps.stream().skip(1), Stream.of(".")).toList();
  }
}
