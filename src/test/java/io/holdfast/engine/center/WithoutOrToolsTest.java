package io.holdfast.engine.center;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.testing.BruteForce;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WithoutOrToolsTest {
  @Test
  void theSearchRunsOnTheJdkAloneAndWarnsOfTheMissingSolver() throws Exception {
    URL[] ours = {location(CenterSearch.class), location(Search.class)};
    try (var jdkAlone = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
      Object search = jdkAlone.loadClass(Search.class.getName()).getConstructor().newInstance();

      assertThat(((Supplier<?>) search).get()).isEqualTo(List.of("exact-solver-unavailable"));
    }
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  /** Searches until it has asked for the native solver, and gives the warnings' codes. */
  public static final class Search implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      var solver = new NativeSolver();
      Budget budget =
          Budget.start(
              Duration.ofNanos(1),
              0,
              RunControl.serial(),
              () -> solver.warning().isEmpty() ? 0 : 1);
      Problem problem = Cases.hardToProve();
      int[] start = Cases.firstSites(problem);
      var incumbent = new Incumbent(start, BruteForce.cost(problem, start), progress -> {});
      CenterSearch.improve(problem, incumbent, budget, solver);
      return incumbent.warnings().stream().map(Warning::code).toList();
    }
  }
}
