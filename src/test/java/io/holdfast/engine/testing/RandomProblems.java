package io.holdfast.engine.testing;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Scored;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded small problems. */
public final class RandomProblems {
  private RandomProblems() {}

  /** A generator for a small seed. Plain neighbouring seeds would start with alike numbers. */
  public static Random random(long seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The paper's setting: a metric, the points as sites, and no option but positive weights. */
  public static Problem metric(Random random, Objective objective, int mostPoints) {
    Space space = RandomSpaces.metric(random, 2 + random.nextInt(mostPoints - 1), 0);
    int k = 1 + random.nextInt(Math.min(space.siteCount(), 6));
    return Problem.builder(objective, space, k, 1 + random.nextInt(Math.min(k, 3)))
        .weights(
            random.nextBoolean()
                ? null
                : random.ints(space.pointCount(), 1, 10).asDoubleStream().toArray())
        .build();
  }

  /** Any space with any options that the reader would accept. It may be infeasible. */
  public static Problem mixed(Random random, Objective objective, int mostPoints) {
    return mixed(random, objective, RandomSpaces.any(random, 2 + random.nextInt(mostPoints - 1)));
  }

  /** Random options on the given space. */
  public static Problem mixed(Random random, Objective objective, Space space) {
    int points = space.pointCount();
    int sites = space.siteCount();
    int k = 1 + random.nextInt(Math.min(sites, 6));
    var builder = Problem.builder(objective, space, k, 1 + random.nextInt(Math.min(k, 3)));
    int clients = points;
    if (random.nextBoolean()) {
      double[] weights = random.ints(points, 0, 6).mapToDouble(step -> step * 0.7).toArray();
      weights[random.nextInt(points)] = 1;
      builder.weights(weights);
      clients = (int) Arrays.stream(weights).filter(weight -> weight > 0).count();
    }
    if (sometimes(random)) {
      builder.pointL(random.ints(points, 1, Math.min(k, 3) + 1).toArray());
    }
    if (sometimes(random)) {
      builder.zones(zones(random, sites));
    }
    int required = sometimes(random) ? 1 + random.nextInt(Math.min(k, 2)) : 0;
    int forbidden = sometimes(random) ? random.nextInt(Math.min(sites - k, 3) + 1) : 0;
    int[] fixed = RandomSpaces.distinct(random, sites, required + forbidden);
    builder.required(Arrays.copyOf(fixed, required));
    builder.forbidden(Arrays.copyOfRange(fixed, required, fixed.length));
    Space between = space.betweenSites();
    if (between != null && sometimes(random)) {
      double some = between.distance(random.nextInt(sites), random.nextInt(sites));
      builder.minSeparation(Double.isInfinite(some) ? 1 : some / (1 + random.nextInt(2)));
    }
    if (objective == Objective.CENTER) {
      builder.centersAreClients(!(space.sitesArePoints() && sometimes(random)));
      builder.outliers(sometimes(random) ? random.nextInt(Math.min(clients, 3)) : 0);
    } else if (sometimes(random)) {
      builder.charge(Charge.ALL);
    }
    return builder.build();
  }

  /** As {@link #mixed}, with a planner's costs and limits too, but no capacities. */
  public static Problem planning(Random random, Objective objective, int mostPoints) {
    return withPlanning(random, mixed(random, objective, mostPoints));
  }

  /** Adds rank weights, a cover, a cap, opening costs, a budget, a free k, a start and moves. */
  public static Problem withPlanning(Random random, Problem problem) {
    var builder = problem.toBuilder();
    boolean bySum = problem.objective() == Objective.MEDIAN;
    if (bySum) {
      addPayment(random, problem, builder);
    }
    int sites = problem.siteCount();
    if (random.nextInt(5) < 2) {
      boolean budgeted = !bySum || random.nextBoolean();
      double unit = budgeted ? 0.1 : someDistance(random, problem) / 3;
      builder.openingCosts(random.ints(sites, 0, 8).mapToDouble(step -> step * unit).toArray());
      builder.budget(budgeted ? random.nextInt(1 + 5 * problem.k()) / 10.0 : null);
      if (random.nextBoolean()) {
        builder.freeK(true).k(sites <= 12 ? problem.allowedSites().length : problem.k());
      }
    }
    if (random.nextInt(3) == 0) {
      int size = sometimes(random) ? 1 + random.nextInt(Math.min(sites, 6)) : problem.k();
      builder.start(RandomSpaces.distinct(random, sites, size));
      builder.maxMoves(sometimes(random) ? null : random.nextInt(problem.k() + 1));
    }
    return builder.build();
  }

  private static void addPayment(Random random, Problem problem, Problem.Builder builder) {
    boolean oneL =
        IntStream.range(0, problem.pointCount()).allMatch(p -> problem.l(p) == problem.l());
    int kind = random.nextInt(3);
    if (kind == 0) {
      builder.failureProbability(random.nextInt(8) / 10.0);
    } else if (kind == 1 && oneL) {
      builder.rankWeights(random.ints(problem.l(), 0, 4).mapToDouble(a -> a / 2.0).toArray());
    }
    if (random.nextInt(3) == 0) {
      builder.coverRadius(someDistance(random, problem));
    }
    if (sometimes(random)) {
      builder.maxDistance(someDistance(random, problem) * (1 + random.nextInt(3)));
    }
  }

  /** One of the problem's own distances, so that limits are often met exactly. */
  public static double someDistance(Random random, Problem problem) {
    int point = random.nextInt(problem.pointCount());
    double some = problem.space().distance(point, random.nextInt(problem.siteCount()));
    return Double.isFinite(some) ? some : 1;
  }

  /** A feasible placement picked at random, or null if there is none. */
  public static int[] feasiblePlacement(Random random, Problem problem) {
    int[][] kept = {null};
    int[] seen = {0};
    BruteForce.forEachPlacement(
        problem,
        centers -> {
          if (Double.isFinite(BruteForce.cost(problem, centers))
              && random.nextInt(++seen[0]) == 0) {
            kept[0] = centers.clone();
          }
        });
    return kept[0];
  }

  /** The same with its cost, or null if there is none. */
  public static Scored scoredPlacement(Random random, Problem problem) {
    int[] centers = feasiblePlacement(random, problem);
    return centers == null ? null : new Scored(centers, BruteForce.cost(problem, centers));
  }

  /** A sum, mostly with the planner's options. */
  public static Problem anySum(Random random, long seed, int mostPoints) {
    return seed % 4 == 0
        ? mixed(random, Objective.MEDIAN, mostPoints)
        : planning(random, Objective.MEDIAN, mostPoints);
  }

  /** Numbered in order of first use, with a few sites in none. */
  private static int[] zones(Random random, int sites) {
    int[] zones = new int[sites];
    int used = 0;
    for (int site = 0; site < sites; site++) {
      zones[site] = random.nextInt(6) == 0 ? -1 : random.nextInt(Math.min(used + 1, 4));
      used = Math.max(used, zones[site] + 1);
    }
    return zones;
  }

  private static boolean sometimes(Random random) {
    return random.nextInt(4) == 0;
  }
}
