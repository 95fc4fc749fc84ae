package io.holdfast.engine.median.bound.earnings;

import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Positions;
import io.holdfast.engine.space.ReachIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.List;

/**
 * The proof in any space. One query finds the clients that reach a group of sites, each with its
 * distance to the nearest of them. No site of the group earns more than one would that is this near
 * to all, and a single site earns just that. It needs no metric, and no symmetry.
 *
 * <p>While the ceilings are loose, lower bids prove more, since earnings fall faster than bids do.
 * So each query also caps what the sites earn of some shares of the bids.
 */
public final class QueryProof extends EarningsProof<QueryProof.Queried> {
  private static final int BATCH = 16;
  private static final double WORK_PER_HIT = 14;

  /** Falling. A cover has only the first, since its earnings fall just as its bids do. */
  private static final double[] SHARES = {1, 0.95, 0.87, 0.75, 0.55};

  /** With each dimension, a tree looks at this many times more clients for one that it finds. */
  private static final double SEEN_PER_AXIS = 1.6;

  private final SiteGroups groups;
  private final ReachIndex clients;
  private final Hits[] hits = new Hits[BATCH];

  /** For each share, the ceiling of each site. */
  private final double[][] ceilingsByShare;

  /** A group of sites, and whether their ceilings come from a query of just these. */
  record Queried(SiteGroups.Group group, boolean done) {}

  public QueryProof(Bids bids, Focus focus, SiteGroups groups, Work work) {
    super(bids, focus);
    this.groups = groups;
    ceilingsByShare = new double[bids.cover ? 1 : SHARES.length][];
    Arrays.setAll(ceilingsByShare, share -> share == 0 ? ceilings : ceilings.clone());
    double[] reach = new double[problem.pointCount()];
    Arrays.setAll(
        reach,
        point -> problem.isClient(point) ? bids.reach(bids.cellOf[point]) * (1 + ROUNDING) : -1);
    clients = problem.space().indexPoints(reach);
    Arrays.setAll(hits, i -> new Hits());
    queueParts(groups.all());
    work.spend(100.0 * (reach.length + ceilings.length));
  }

  /** The counted work of a query that finds so many clients. */
  public static double queryWork(Space space, double hits) {
    if (!space.hasCheapDistances()) {
      return WORK_PER_HIT * hits + space.distanceCost() * (hits + 1);
    }
    Positions positions = space.positions();
    double seen =
        positions == null || !space.hasLocalQueries()
            ? space.pointCount()
            : Math.min(
                space.pointCount(),
                (hits + 1) * StrictMath.pow(SEEN_PER_AXIS, positions.dimension()));
    return WORK_PER_HIT * hits + space.distanceCost() * seen;
  }

  @Override
  public double bound(Work work) {
    double highest = 0;
    for (int share = 0; share < ceilingsByShare.length; share++) {
      highest = Math.max(highest, boundAt(SHARES[share], ceilingsByShare[share], work));
    }
    return highest;
  }

  @Override
  double highestGain(Queried some) {
    return Arrays.stream(some.group.sites()).mapToDouble(this::gain).max().orElseThrow();
  }

  @Override
  boolean isExact(Queried some) {
    return some.done && some.group.sites().length == 1;
  }

  @Override
  int batchSize() {
    return BATCH;
  }

  @Override
  void tighten(List<Queried> batch, Work work) {
    work.parallel()
        .forEach(
            batch.size(),
            i -> {
              if (!batch.get(i).done) {
                cap(batch.get(i).group.sites(), hits[i]);
              }
            });
    for (int i = 0; i < batch.size(); i++) {
      SiteGroups.Group group = batch.get(i).group;
      if (batch.get(i).done) {
        queueParts(group);
      } else {
        queue(new Queried(group, true), group.sites()[0]);
        work.spend(queryWork(problem.space(), hits[i].size()));
      }
    }
  }

  private void queueParts(SiteGroups.Group group) {
    groups.split(group).forEach(part -> queue(new Queried(part, false), part.sites()[0]));
  }

  private void cap(int[] sites, Hits found) {
    if (sites.length == 1) {
      clients.reaching(sites[0], found);
    } else {
      clients.reachingAny(sites, found);
    }
    double[] earned = new double[ceilingsByShare.length];
    for (int i = 0; i < found.size(); i++) {
      int cell = bids.cellOf[found.item(i)];
      double weight = problem.weight(found.item(i));
      for (int term = bids.first[cell]; term < bids.first[cell + 1]; term++) {
        double reach = bids.reaches[term] * (1 + ROUNDING);
        for (int share = 0; share < earned.length; share++) {
          double spare = SHARES[share] * reach - found.distance(i);
          if (spare < 0) {
            break;
          }
          earned[share] += weight * bids.heights[term] * (bids.cover ? 1 : spare);
        }
      }
    }
    for (int share = 0; share < earned.length; share++) {
      for (int site : sites) {
        ceilingsByShare[share][site] = Math.min(ceilingsByShare[share][site], earned[share]);
      }
    }
  }
}
