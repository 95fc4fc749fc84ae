package io.holdfast.engine.center.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.center.Budgets;
import io.holdfast.engine.center.Cases;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.cover.ResidualCover;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.dual.CoverRelaxation;
import io.holdfast.engine.center.pricing.ColumnGeneration;
import io.holdfast.engine.center.subproblem.ActiveClients;
import io.holdfast.engine.center.subproblem.EpsilonNet;
import io.holdfast.engine.center.subproblem.NetCells;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import io.holdfast.engine.work.Work;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each way to prove a bound, on its own: in a whole search the first to succeed hides the rest. */
class ProofsTest {
  private static final int SEEDS = 200;

  @Test
  void branchingDecidesExactly() {
    assertExact(
        SEEDS,
        (root, work) -> {
          int rows = Arrays.stream(root.cover().ids).max().orElse(0) + 1;
          int sites = Arrays.stream(root.cover().sites).max().orElse(0) + 1;
          double[] blend = new double[root.allowance().knapsacks().size() + 1];
          Arrays.fill(blend, 1);
          var memory = new CoverRelaxation.Memory(new double[rows], new float[sites], blend);
          return CoverBranchAndBound.solve(root, memory, work);
        });
  }

  @Test
  void theNativeSolverDecidesExactly() {
    assertExact(SEEDS / 3, (root, work) -> new NativeSolver().solve(root, work));
  }

  @Test
  @Timeout(120)
  void theNativeSolverStopsWhenTheBudgetExpires() {
    Problem problem = Cases.hardToProve();
    var solver = new NativeSolver();
    assertThat(solver.solve(root(problem, 1), work()).isFound()).isTrue();
    var looks = new AtomicLong();
    Budget budget =
        Budget.start(Duration.ofNanos(20), 0, RunControl.serial(), looks::getAndIncrement);

    Verdict verdict = solver.solve(root(problem, 0.075), Work.of(budget, Long.MAX_VALUE / 4));

    assertThat(verdict.isKnown()).isFalse();
    assertThat(budget.wasCutShort()).isTrue();
  }

  @Test
  void pricesNeverProveTooMuchAndOftenProveTheOptimum() {
    int tight = 0;
    int all = 0;
    for (Cases.Solved solved : Cases.mixed(SEEDS, 12)) {
      Problem problem = solved.problem();
      var columnGeneration =
          new ColumnGeneration(problem, null, new SplittableRandom(solved.seed()));
      double bound = 0;
      for (int round = 0; round < 6; round++) {
        bound =
            columnGeneration.radiusBound(bound, solved.start().cost(), problem.clients(), work());
      }
      int count =
          columnGeneration.countBound(
              solved.optimum(), 1, problem.k() + 1, problem.clients(), work());

      assertThat(bound).as("%s", solved).isLessThanOrEqualTo(solved.optimum());
      assertThat(count).as("%s", solved).isLessThanOrEqualTo(problem.k());
      tight += bound >= 0.99 * solved.optimum() ? 1 : 0;
      all++;
    }
    assertThat(tight).isGreaterThan(all / 2);
  }

  /** Sites in tight groups are checked a cell at a time. */
  @Test
  void pricesOnCrowdedSitesNeverProveTooMuch() {
    int tight = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = RandomProblems.random(seed);
      double[] towns = random.doubles(12, 0, 50).toArray();
      double[] coordinates = new double[48];
      Arrays.setAll(coordinates, i -> towns[i % towns.length] + random.nextDouble() / 2);
      Metric metric = List.of(Metric.values()).get(seed % Metric.values().length);
      Problem problem =
          Problem.builder(
                  Objective.CENTER,
                  Spaces.coordinates(metric, 2, coordinates, null),
                  3,
                  1 + random.nextInt(2))
              .centersAreClients(random.nextBoolean())
              .outliers(random.nextInt(3))
              .build();
      double optimum = BruteForce.optimum(problem);
      var columnGeneration = new ColumnGeneration(problem, null, new SplittableRandom(seed));
      double bound = 0;
      for (int round = 0; round < 8; round++) {
        bound = columnGeneration.radiusBound(bound, 1.2 * optimum, problem.clients(), work());
      }

      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      assertThat(columnGeneration.countBound(optimum, 1, 4, problem.clients(), work()))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(3);
      tight += bound >= 0.9 * optimum ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(SEEDS / 4);
  }

  @Test
  void pricesOnCellsNeverProveTooMuch() {
    int positive = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem =
          Problem.builder(Objective.CENTER, RandomSpaces.plane(random, 16), 3, 1 + seed % 2)
              .outliers(1 + seed % 5)
              .build();
      double optimum = BruteForce.optimum(problem);
      NetCells cells =
          new EpsilonNet(problem.space(), problem.clients(), null, work())
              .cells(optimum * random.nextDouble(), 16);
      var columnGeneration = new ColumnGeneration(problem, cells, new SplittableRandom(seed));
      double bound = 0;
      for (int round = 0; round < 5; round++) {
        bound = columnGeneration.radiusBound(bound, 1.5 * optimum, new int[0], work());
      }

      assertThat(Arrays.stream(cells.sizes()).sum()).isEqualTo(16);
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      positive += bound > 0 ? 1 : 0;
    }
    assertThat(positive).isGreaterThan(SEEDS / 4);
  }

  @Test
  void aPathThatAddsUpDifferentlyFromItsTwoEndsIsNotRuledOut() {
    var path =
        Spaces.network(
            4,
            new int[] {0, 1, 2},
            new int[] {1, 2, 3},
            new double[] {0.1, 0.2, 0.3},
            new int[] {0},
            new int[] {3});
    Problem problem = Problem.builder(Objective.CENTER, path, 1, 1).build();
    double cost = BruteForce.cost(problem, new int[] {0});
    var rowGeneration = new RowGeneration(problem, cost, new NativeSolver(), work());
    rowGeneration.learn(problem.clients(), work());

    assertThat(cost).isLessThan(0.1 + 0.2 + 0.3);
    assertThat(rowGeneration.decide(cost, 1, 1, false, work()).isFound()).isTrue();
  }

  private static void assertExact(int seeds, BiFunction<ResidualCover, Work, Verdict> method) {
    for (Cases.Solved solved : Cases.mixed(seeds, 15)) {
      Problem problem = solved.problem();
      Verdict atOptimum = method.apply(root(problem, solved.optimum()), work());
      assertThat(atOptimum.isFound()).as("%s", solved).isTrue();
      assertThat(BruteForce.obeysConstraints(problem, atOptimum.sites())).as("%s", solved).isTrue();
      assertThat(BruteForce.cost(problem, atOptimum.sites()))
          .as("%s", solved)
          .isLessThanOrEqualTo(solved.optimum());
      if (solved.optimum() > 0) {
        Verdict below = method.apply(root(problem, Math.nextDown(solved.optimum())), work());
        assertThat(below.isImpossible()).as("%s", solved).isTrue();
      }
    }
  }

  /** The whole problem at a radius, with nothing simplified. */
  private static ResidualCover root(Problem problem, double radius) {
    var active = new ActiveClients(problem, Subproblem.whole(problem), radius, Long.MAX_VALUE);
    active.add(problem.clients(), 0, work());
    int[] sites = problem.allowedSites();
    int[] place = Indices.positions(sites, problem.siteCount());
    Separation separation = Separation.of(problem);
    int[][] conflicts = new int[sites.length][];
    Arrays.setAll(conflicts, i -> Indices.pick(place, separation.conflicts(sites[i])));
    MultiCover cover =
        active.cover(radius, sites, problem.minSeparation() > 0 ? conflicts : null, work());
    return new ResidualCover(
            cover, new int[0], Allowance.of(problem, problem.constraints().minK(), problem.k()))
        .decide(Indices.pick(place, problem.required()), new boolean[sites.length], work());
  }

  private static Work work() {
    return Work.of(Budgets.counted(0), Long.MAX_VALUE / 4);
  }
}
