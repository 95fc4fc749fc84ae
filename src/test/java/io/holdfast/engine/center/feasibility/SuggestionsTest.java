package io.holdfast.engine.center.feasibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.holdfast.engine.center.Budgets;
import io.holdfast.engine.center.Feasibility;
import io.holdfast.engine.center.FewestCenters;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every value that a refusal prints is sent back, and must work. */
class SuggestionsTest {
  private static final Pattern SUGGESTION =
      Pattern.compile("(?i)(?:raise|lower) '(\\w+)' to (?:at least )?(\\d+(?:\\.\\d+)?)");

  private final Set<String> suggested = new HashSet<>();

  @Test
  void valuesForAGivenKWork() {
    for (long seed = 0; seed < 700; seed++) {
      Objective objective = seed % 3 == 0 ? Objective.CENTER : Objective.MEDIAN;
      sendBack(RandomProblems.planning(RandomProblems.random(seed), objective, 11), null, seed);
    }

    assertThat(suggested).containsOnly("budget", "maxMoves", "minSeparation", "maxDistance", "k");
  }

  @Test
  void valuesForAGivenRadiusWork() {
    for (long seed = 0; seed < 500; seed++) {
      Random random = RandomProblems.random(seed);
      Problem drawn = RandomProblems.planning(random, Objective.CENTER, 11);
      Problem problem = drawn.toBuilder().k(drawn.allowedSites().length).build();
      sendBack(problem, RandomProblems.someDistance(random, problem) / 2, seed);
    }

    assertThat(suggested).containsOnly("budget", "maxMoves", "minSeparation", "radius");
  }

  @Test
  void valuesWorkWhereTheSearchIsNotExact() {
    Space plane = RandomSpaces.plane(new Random(1), 1500);
    double[] prices = new Random(2).doubles(1500, 1, 2).toArray();

    sendBack(Problem.builder(Objective.MEDIAN, plane, 20, 2).maxDistance(0.15).build(), null, 0);
    sendBack(
        Problem.builder(Objective.CENTER, plane, 1500, 2).openingCosts(prices).budget(30.0).build(),
        0.15,
        0);

    assertThat(suggested).contains("maxDistance", "budget");
  }

  @Test
  void theRadiusIsThatOfTheRemotestPointAndNotTheFirst() {
    double[][] columns = {{60, 147.5, 300}, {400, 210, 200}};
    Problem problem =
        Problem.builder(Objective.CENTER, Spaces.matrix(columns, false), 2, 1).build();

    assertThat(refusal(problem, 120.0, 0))
        .hasMessageContaining("Point '2'")
        .hasMessageContaining("within 'radius' 120,")
        .hasMessageContaining("at least 200,");
  }

  @Test
  void aBudgetIsTheLeastThatWorksAndIsPrintedAsOnPaper() {
    Space line = Spaces.coordinates(Metric.EUCLIDEAN, 1, new double[] {0, 1, 2}, null);
    Problem problem =
        Problem.builder(Objective.MEDIAN, line, 2, 2)
            .openingCosts(new double[] {5, 1.1, 2.2})
            .budget(3.0)
            .build();

    InfeasibleException refusal = refusal(problem, null, 0);

    assertThat(refusal.field()).isEqualTo("budget");
    assertThat(refusal)
        .hasMessageEndingWith("given 'budget' 3. It works if you raise 'budget' to 3.3.");
  }

  private void sendBack(Problem problem, Double radius, long seed) {
    InfeasibleException refusal = refusal(problem, radius, seed);
    Matcher suggestion = SUGGESTION.matcher(refusal == null ? "" : refusal.getMessage());
    while (suggestion.find()) {
      String field = suggestion.group(1);
      Double value = Double.valueOf(suggestion.group(2));
      suggested.add(field);

      assertThat(
              refusal(with(problem, field, value), field.equals("radius") ? value : radius, seed))
          .as("seed %d: %s", seed, refusal.getMessage())
          .isNull();
    }
  }

  private static Problem with(Problem problem, String field, double value) {
    Problem.Builder builder = problem.toBuilder();
    return switch (field) {
      case "budget" -> builder.budget(value).build();
      case "maxMoves" -> builder.maxMoves((int) value).build();
      case "minSeparation" -> builder.minSeparation(value).build();
      case "maxDistance" -> builder.maxDistance(value).build();
      case "k" -> builder.k((int) value).build();
      default -> problem;
    };
  }

  /** Null if there is a placement. */
  private static InfeasibleException refusal(Problem problem, Double radius, long seed) {
    Budget budget = Budgets.counted(seed).counted(0.01);
    return catchThrowableOfType(
        InfeasibleException.class,
        () -> {
          if (radius == null) {
            Feasibility.find(problem, new int[] {0}, budget);
          } else {
            FewestCenters.find(problem, radius, budget);
          }
        });
  }
}
