package io.holdfast.engine.median.aggregation;

import io.holdfast.engine.median.core.CheapSites;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Positions;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * A smaller problem that stands in for a large one: weighted representatives of its clients, and
 * the sites next to them. Its costs only steer a search.
 *
 * @param sites for each site here, its index in the large problem; rising
 */
public record AggregatedProblem(SumObjective goal, int[] sites) {
  /**
   * Each client gives its weight to its nearest representative, up to so many of both. A larger
   * sample is true enough with the weights of its draw, and assigning more clients is too dear.
   */
  private static final int MOST_ASSIGNED = 400_000;

  private static final int MOST_ASSIGNED_TO = 20_000;
  private static final int MOST_DIMENSIONS = 4;

  /**
   * About {@code size} representatives.
   *
   * @param centers a placement, whose sites stay; the more a client pays, the likelier it is drawn
   */
  public static AggregatedProblem of(
      SumObjective goal, int[] centers, int size, SplittableRandom random, Work work) {
    Problem problem = goal.problem();
    ClientSample sample = ClientSample.of(problem, centers, size, random, work);
    Positions positions = problem.space().positions();
    boolean quick =
        problem.space().hasLocalQueries()
            && (positions == null || positions.dimension() <= MOST_DIMENSIONS);
    Space betweenPoints = quick ? problem.space().betweenPoints() : null;
    if (betweenPoints != null
        && problem.pointCount() <= MOST_ASSIGNED
        && size <= MOST_ASSIGNED_TO) {
      NearestTable nearest = betweenPoints.nearest(sample.points(), null, 1, work.parallel());
      work.spend(SumWork.ofNearest(betweenPoints, size, 1));
      sample = new ClientSample(sample.points(), gatherWeights(problem, nearest, sample.points()));
    }
    int[] sites = sitesNear(problem, sample.points(), centers, work);
    return new AggregatedProblem(goal.on(sample.applyTo(problem, sites)), sites);
  }

  /** For each of the listed items, the weight of the clients that have it first in the table. */
  public static double[] gatherWeights(Problem problem, NearestTable nearest, int[] items) {
    int[] positions = Indices.positions(items, items[items.length - 1] + 1);
    double[] weights = new double[items.length];
    for (int point : problem.clients()) {
      if (nearest.site(point, 0) >= 0) {
        weights[positions[nearest.site(point, 0)]] += problem.weight(point);
      }
    }
    return weights;
  }

  /** The centers, the allowed sites nearest to the points, and the cheap sites; rising. */
  public static int[] sitesNear(Problem problem, int[] points, int[] centers, Work work) {
    int[] allowed = problem.allowedSites();
    int each = Math.min(problem.maxL(), 3);
    if (allowed.length <= (long) each * points.length + centers.length) {
      return allowed;
    }
    var chosen = new BitSet();
    Arrays.stream(centers).forEach(chosen::set);
    Arrays.stream(CheapSites.of(problem, points.length)).forEach(chosen::set);
    Space space = problem.space();
    if (each == 1 && space.sitesArePoints() && allowed.length == space.siteCount()) {
      Arrays.stream(points).forEach(chosen::set);
    } else {
      Space part = space.restrict(points, Indices.upTo(space.siteCount()));
      NearestTable nearest = part.nearest(allowed, null, each, work.parallel());
      work.spend(SumWork.ofNearest(part, allowed.length, each));
      Arrays.stream(nearest.sites()).filter(site -> site >= 0).forEach(chosen::set);
    }
    return chosen.stream().toArray();
  }

  /** The large problem's sites by their index here. */
  public int[] lower(int[] centers) {
    return Arrays.stream(centers).map(site -> Arrays.binarySearch(sites, site)).toArray();
  }

  /** This level's sites by their index in the large problem. */
  public int[] lift(int[] centers) {
    return Indices.pick(sites, centers);
  }
}
