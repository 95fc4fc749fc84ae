package io.holdfast.engine.testing;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.Random;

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
