package io.holdfast.engine.median.aggregation;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A large network's coarsest level. Exact distances between representatives would take a search of
 * the whole network for each. One search finds the paths between neighbouring ones, and the others
 * are pieced together from those.
 */
public final class AggregatedNetwork {
  private static final int MOST_NODES = 2500;
  private static final int NEIGHBOURS = 4;

  /** The counted work for the distance of two nodes. */
  private static final double PAIR_WORK = 130;

  private AggregatedNetwork() {}

  /**
   * A level whose points and sites are some of the sites; null if this amount of work pays for too
   * few.
   */
  public static @Nullable AggregatedProblem of(
      SumObjective goal, int[] centers, double amount, SplittableRandom random, Work work) {
    Problem problem = goal.problem();
    int nodes = (int) Math.min(MOST_NODES, Math.sqrt(amount / PAIR_WORK));
    if (nodes < 4 * centers.length || work.hasExpiredNow()) {
      return null;
    }
    int size = Math.max(1, (nodes - centers.length) / Math.min(problem.maxL(), 3));
    int[] sites =
        AggregatedProblem.sitesNear(
            problem, ClientSample.of(problem, centers, size, random, work).points(), centers, work);
    if (sites.length > 2 * MOST_NODES) {
      return null;
    }
    NearestTable nearest = problem.space().nearest(sites, null, NEIGHBOURS, work.parallel());
    work.spend(SumWork.ofNearest(problem.space(), sites.length, NEIGHBOURS));
    if (work.hasExpiredNow()) {
      return null;
    }
    int[] nodeOf = Indices.positions(sites, problem.siteCount());
    Space table = Spaces.tabulated(join(nearest, nodeOf, sites.length), work.parallel());
    work.spend(PAIR_WORK * sites.length * sites.length);
    int[] ownL = new int[sites.length];
    Arrays.fill(ownL, problem.minL());
    for (int point : problem.clients()) {
      if (nearest.site(point, 0) >= 0) {
        int node = nodeOf[nearest.site(point, 0)];
        ownL[node] = Math.max(ownL[node], problem.l(point));
      }
    }
    // Restricting renumbers all that is known of the sites. The points are then replaced.
    Problem small =
        new ClientSample(new int[] {problem.clients()[0]}, new double[] {1})
            .applyTo(problem, sites).toBuilder()
                .space(table)
                .weights(AggregatedProblem.gatherWeights(problem, nearest, sites))
                .pointL(ownL)
                .build();
    return small.clients().length == 0 ? null : new AggregatedProblem(goal.on(small), sites);
  }

  /** Joins two nodes by the shortest path through a point that has both among its nearest. */
  private static Space join(NearestTable nearest, int[] nodeOf, int nodes) {
    Map<Integer, Double> edges = new HashMap<>();
    for (int point = 0; point < nearest.sites().length / NEIGHBOURS; point++) {
      for (int rank = 1; rank < NEIGHBOURS && nearest.site(point, rank) >= 0; rank++) {
        int a = nodeOf[nearest.site(point, 0)];
        int b = nodeOf[nearest.site(point, rank)];
        double length = nearest.distance(point, 0) + nearest.distance(point, rank);
        edges.merge(Math.min(a, b) * nodes + Math.max(a, b), length, Math::min);
      }
    }
    int[] pairs = edges.keySet().stream().mapToInt(pair -> pair).sorted().toArray();
    return Spaces.network(
        nodes,
        Arrays.stream(pairs).map(pair -> pair / nodes).toArray(),
        Arrays.stream(pairs).map(pair -> pair % nodes).toArray(),
        Arrays.stream(pairs).mapToDouble(pair -> edges.getOrDefault(pair, 0.0)).toArray(),
        Indices.upTo(nodes),
        null);
  }
}
