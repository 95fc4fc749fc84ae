package io.holdfast.engine.center.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.center.Budgets;
import io.holdfast.engine.center.subproblem.EpsilonNet;
import io.holdfast.engine.center.subproblem.NetCells;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sums on which a large bound rests, against a sum over every pair. */
class SiteWorthTest {
  private static final int SEEDS = 120;
  private static final int LEVELS = 5;

  @Test
  void sumsByPointsAreExact() {
    for (int seed = 0; seed < SEEDS; seed++) {
      var trial = new Trial(seed);
      Problem problem = trial.problem;
      trial.worth.sumByPoints(problem.space().indexSites(problem.allowedSites()), work());
      trial.assertExactAbove(0);
    }
  }

  @Test
  void sumsByCellsAreExactOrOverstateANegligibleWorth() {
    for (int seed = 0; seed < SEEDS; seed++) {
      var trial = new Trial(seed);
      int[] allowed = trial.problem.allowedSites();
      NetCells cells =
          new EpsilonNet(trial.problem.space().betweenSites(), allowed, null, work())
              .partition(trial.high * trial.random.nextDouble(), allowed.length);
      int negligible = trial.random.nextInt(3) * Arrays.stream(trial.weights).sum() / 4;
      trial.worth.sumByCells(cells, site -> negligible, work());
      trial.assertExactAbove(negligible);
    }
  }

  /** Random weights on points with whole coordinates, so that many distances tie. */
  private static final class Trial {
    final int seed;
    final Random random;
    final Problem problem;
    final int[] points;
    final int[] weights;
    final double high;
    final SiteWorth worth;

    Trial(int seed) {
      this.seed = seed;
      random = RandomProblems.random(seed);
      boolean separate = random.nextInt(3) == 0;
      Space space =
          Spaces.coordinates(
              List.of(Metric.values()).get(seed % Metric.values().length),
              2,
              random.ints(160, 1, 16).asDoubleStream().toArray(),
              separate ? random.ints(120, 1, 16).asDoubleStream().toArray() : null);
      problem =
          Problem.builder(Objective.CENTER, space, 4, 1 + random.nextInt(3))
              .centersAreClients(separate || random.nextBoolean())
              .forbidden(new int[] {random.nextInt(space.siteCount())})
              .build();
      points = IntStream.range(0, space.pointCount()).filter(p -> random.nextBoolean()).toArray();
      weights = random.ints(points.length, 1, 1000).toArray();
      double[] distances = new double[space.pointCount()];
      space.column(0, distances);
      Arrays.sort(distances);
      high = distances[random.nextInt(10, 40)];
      worth = new SiteWorth(problem, points, weights, 0.7 * high, high, LEVELS);
    }

    void assertExactAbove(int negligible) {
      double[] distances = new double[problem.pointCount()];
      for (int site : problem.allowedSites()) {
        problem.space().column(site, distances);
        int exempt = problem.centersAreClients() ? 0 : 1000 * (problem.maxL() - 1);
        for (int level = 0; level < LEVELS; level++) {
          double radius = level == LEVELS - 1 ? high : Math.nextDown(worth.limit(level));
          int least = worthOf(site, distances, radius);
          int most = Math.max(least, negligible == 0 ? 0 : negligible + exempt);
          assertThat(worth.at(level)[site])
              .as("seed %d, site %d, level %d, radius %s of %s", seed, site, level, radius, high)
              .isBetween(least, most);
        }
      }
    }

    private int worthOf(int site, double[] distances, double radius) {
      int sum = 0;
      for (int i = 0; i < points.length; i++) {
        if (!problem.centersAreClients() && points[i] == site) {
          sum += weights[i] * problem.l(site);
        } else if (distances[points[i]] <= radius) {
          sum += weights[i];
        }
      }
      return sum;
    }
  }

  private static Work work() {
    return Work.of(Budgets.counted(0), Long.MAX_VALUE / 4);
  }
}
