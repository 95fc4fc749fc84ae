package io.holdfast.engine.median.bound.cells;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.median.Fixtures;
import io.holdfast.engine.median.bound.earnings.BallTree;
import io.holdfast.engine.median.bound.earnings.SiteGroups;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Positions;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.Instances;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bound of large inputs, forced on inputs whose optimum is known. */
class CellBoundTest {
  @Test
  void neverPassesTheOptimumWithAnyWork() {
    int tight = 0;
    for (long seed = 0; seed < 600; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.anySum(random, seed, 12);
      Scored start = RandomProblems.scoredPlacement(random, problem);
      if (start == null) {
        continue;
      }
      var cells = new CellBound(problem, seed);
      double amount = Math.pow(10, 2 + 4.5 * random.nextDouble());
      for (int round = 0; round < 2; round++) {
        cells.raise(start, 4 * amount, Work.of(Fixtures.counted(seed), amount));
      }

      double optimum = BruteForce.optimum(problem);
      assertThat(cells.bound()).as("seed %d", seed).isBetween(0.0, optimum);
      tight += optimum > 0 && cells.bound() > 0.9 * optimum ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(70);
  }

  @Test
  void neverPassesTheOptimumHoweverFewTheCellsAndHubs() {
    int positive = 0;
    for (long seed = 0; seed < 600; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.anySum(random, seed, 12);
      int[] centers = RandomProblems.feasiblePlacement(random, problem);
      if (centers != null) {
        double bound = coarsely(problem, centers, 1 + random.nextInt(6), random);

        assertThat(bound).as("seed %d", seed).isBetween(0.0, BruteForce.optimum(problem));
        positive += bound > 0 ? 1 : 0;
      }
    }
    assertThat(positive).isGreaterThan(190);
  }

  @Test
  void neverPassesTheBestKnownCostOfAReferenceRow() {
    List<Instances.Row> rows = Instances.reference(Objective.MEDIAN);
    var shares = new DoubleSummaryStatistics();
    // A stride that shares no factor with the rows per instance meets every l.
    for (int i = 0; i < rows.size(); i += 9) {
      Problem problem = rows.get(i).problem();
      Random random = RandomProblems.random(i);
      int[] centers = RandomSpaces.distinct(random, problem.siteCount(), problem.k());
      Arrays.sort(centers);

      double bound = coarsely(problem, centers, Math.min(300, problem.pointCount() / 2), random);

      assertThat(bound).as("%s", rows.get(i)).isLessThanOrEqualTo(rows.get(i).best());
      shares.accept(bound / rows.get(i).best());
    }
    assertThat(shares.getAverage()).isGreaterThan(0.3);
  }

  /** With many clients to a cell, whole nodes of the trees enter the ceilings. */
  @ParameterizedTest
  @EnumSource(Metric.class)
  void comesCloseToTheOptimumOfManyWeightedClients(Metric metric) {
    double shares = 0;
    int trials = 12;
    for (long seed = 0; seed < trials; seed++) {
      Random random = RandomProblems.random(seed);
      int dimension = metric == Metric.HAVERSINE ? 2 : 2 + random.nextInt(2);
      Problem.Builder builder = weighted(random, metric, dimension);
      double reach = Fixtures.evaluate(builder.build(), new int[] {0, 1}).max() / 3;
      Problem problem = builder.coverRadius(seed % 4 == 0 ? reach : null).build();

      double bound = coarsely(problem, new int[] {0, 1}, 60, random);

      double optimum = BruteForce.optimum(problem);
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      shares += bound / optimum;
    }
    assertThat(shares / trials).isGreaterThan(0.75);
  }

  @ParameterizedTest
  @EnumSource(names = "HAVERSINE", mode = EnumSource.Mode.EXCLUDE)
  void noPlacementCostsMoreInASimplerProblem(Metric metric) {
    Random random = RandomProblems.random(1);
    Problem problem = weighted(random, metric, 5).build();
    Problem flat = SimplerProblem.onWidestAxes(problem, problem.space().positions());
    Problem few = SimplerProblem.ofSomeClients(problem, 0.3, new SplittableRandom(1));
    for (int trial = 0; trial < 30; trial++) {
      int[] centers = RandomProblems.feasiblePlacement(random, problem);
      double cost = BruteForce.cost(problem, centers);

      assertThat(BruteForce.cost(flat, centers)).isBetween(0.2 * cost, cost);
      assertThat(BruteForce.cost(few, centers)).isBetween(0.2 * cost, cost);
    }
  }

  private static Problem.Builder weighted(Random random, Metric metric, int dimension) {
    int clients = 300;
    Space space =
        Spaces.coordinates(
            metric,
            dimension,
            random.doubles((long) dimension * clients, -80, 80).toArray(),
            random.doubles(dimension * 20L, -80, 80).toArray());
    return Problem.builder(Objective.MEDIAN, space, 2, 1)
        .weights(random.doubles(clients, 0.1, 5).toArray());
  }

  /** One attempt on about so many cells and hubs, which is stopped and taken up again. */
  private static double coarsely(Problem problem, int[] centers, int count, Random random) {
    Work work = Fixtures.ampleWork();
    var draws = new SplittableRandom(random.nextLong());
    Positions positions = problem.space().positions();
    ClientPartition cells =
        positions != null && positions.dimension() <= BallTree.MOST_DIMENSIONS
            ? new CoordinateCells(
                CoordinateCells.Trees.of(problem, positions, 1 + random.nextInt(3), work),
                count,
                work)
            : new NearestSeedCells(
                problem, count, new SiteGroups(problem, 1, draws, work), draws, work);
    Hubs hubs = Hubs.of(problem, cells, count, centers, draws, work);
    var start = new Scored(centers, BruteForce.cost(problem, centers));
    var attempt = new CellAttempt(problem, cells, hubs, start, 50, 3e4 * count, work);
    double highest = 0;
    while (!attempt.isFinished()) {
      attempt.advance(work.part(2000));
      highest = Math.max(highest, attempt.bound());
    }
    return highest;
  }
}
