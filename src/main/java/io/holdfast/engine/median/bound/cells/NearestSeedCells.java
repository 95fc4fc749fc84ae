package io.holdfast.engine.median.bound.cells;

import io.holdfast.engine.median.bound.earnings.Bids;
import io.holdfast.engine.median.bound.earnings.EarningsProof;
import io.holdfast.engine.median.bound.earnings.QueryProof;
import io.holdfast.engine.median.bound.earnings.SiteGroups;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Cells in any space: the clients that have the same nearest seed, or each client alone. On a
 * network these are regions of shortest paths.
 */
final class NearestSeedCells implements ClientPartition {
  private final Problem problem;
  private final SiteGroups groups;
  private final int[] cellOf;
  private final int[] representatives;

  NearestSeedCells(
      Problem problem, int wanted, SiteGroups groups, SplittableRandom random, Work work) {
    this.problem = problem;
    this.groups = groups;
    int[] clients = problem.clients();
    if (wanted >= clients.length) {
      cellOf = Indices.positions(clients, problem.pointCount());
      representatives = clients;
      return;
    }
    // Without distances between points, the seeds are sites.
    Space between = problem.space().betweenPoints();
    Space toSeeds = between == null ? problem.space() : between;
    int[] seeds =
        between == null
            ? draw(problem.allowedSites(), wanted, site -> 1, random)
            : draw(clients, wanted, problem::weight, random);
    NearestTable nearest = toSeeds.nearest(seeds, null, 1, work.parallel());
    work.spend(SumWork.ofNearest(toSeeds, seeds.length, 1) + 50.0 * clients.length);
    cellOf = new int[problem.pointCount()];
    var cells = new HashMap<Long, Integer>();
    int[] closest = new int[clients.length];
    for (int point : clients) {
      long key = (long) nearest.site(point, 0) * (problem.maxL() + 1) + problem.l(point);
      int known = cells.size();
      int cell = cells.computeIfAbsent(key, any -> known);
      cellOf[point] = cell;
      if (cell == known || nearest.distance(point, 0) < nearest.distance(closest[cell], 0)) {
        closest[cell] = point;
      }
    }
    representatives = Arrays.copyOf(closest, cells.size());
  }

  /** About so many of the items, by their weights. */
  static int[] draw(int[] items, int wanted, IntToDoubleFunction weights, SplittableRandom random) {
    if (wanted >= items.length) {
      return items;
    }
    double stride = Arrays.stream(items).mapToDouble(weights).sum() / wanted;
    var drawn = IntStream.builder();
    double sum = 0;
    double next = stride * random.nextDouble();
    for (int item : items) {
      sum += weights.applyAsDouble(item);
      if (sum >= next) {
        drawn.add(item);
        // One item from each stride: a fixed step could fall in with the rows of a grid.
        next =
            stride
                * (Math.floor(Math.max(sum / stride - 1, next / stride)) + 1 + random.nextDouble());
      }
    }
    return drawn.build().toArray();
  }

  @Override
  public int[] cellOf() {
    return cellOf;
  }

  @Override
  public int[] representatives() {
    return representatives;
  }

  @Override
  public Space toSites(int[] sites) {
    return problem.space().restrict(representatives, sites);
  }

  @Override
  public EarningsProof<?> prove(Bids bids, EarningsProof.Focus focus, Work work) {
    return new QueryProof(bids, focus, groups, work);
  }

  /** The counted work of finding every site's exact earnings. */
  static double passWork(Problem problem, int centers) {
    double hits = problem.clients().length * Math.min(1, (double) problem.maxL() / centers);
    return problem.allowedSites().length * QueryProof.queryWork(problem.space(), hits);
  }
}
