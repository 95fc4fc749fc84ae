package io.holdfast.engine.median.bound;

import io.holdfast.engine.median.aggregation.AggregatedProblem;
import io.holdfast.engine.median.aggregation.ClientSample;
import io.holdfast.engine.median.aggregation.EvenSample;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A lower bound for a metric problem that is too large for menus of its own.
 *
 * <p>Each client moves to its nearest representative, which changes a payment by at most the
 * distance moved; those distances are taken off. Each site joins its nearest hub, which can hold
 * several centers and is charged the least distance that any of its sites can have. Zones, required
 * sites and the separation are dropped, which can only lower the optimum.
 */
final class AggregationBound {
  /** Covers the rounding in the distances to which the triangle inequality is applied. */
  private static final double SAFETY = 1e-7;

  private static final double STRETCH = 1.2;

  private static final double WORK_PER_ENTRY = 100;

  /** More work would pay for more entries than fit in memory. */
  static final double MOST_USEFUL_WORK = 2 * WORK_PER_ENTRY * MedianBound.MOST_ENTRIES;

  private final Problem problem;
  private final Work work;
  private final int[] representatives;
  private final int[] hubs;

  /** For each hub, the distance to its farthest site. */
  private final double[] spans;

  private AggregationBound(Problem problem, int[] representatives, int[] hubs, Work work) {
    this.problem = problem;
    this.representatives = representatives;
    this.hubs = hubs;
    this.work = work;
    spans = new double[hubs.length];
  }

  /** The bound, or 0 if the space is not suited. It is sized to the work that is left. */
  static double of(Problem problem, Scored placement, SplittableRandom random, Work work) {
    Space space = problem.space();
    if (!space.hasLocalQueries() || !space.isMetric() || work.hasExpiredNow()) {
      return 0;
    }
    double share = Math.min(1, 2.2 * problem.maxL() / problem.k());
    double entries = Math.min(MedianBound.MOST_ENTRIES, work.left() / WORK_PER_ENTRY);
    double size =
        Math.max(Math.sqrt(entries / share), entries / (10 + share * problem.siteCount()));
    if (!space.hasCheapDistances()) {
      size = Math.min(size, work.left() / (2 * share * space.pointCount() * space.distanceCost()));
    }
    size = Math.min(size, problem.clients().length);
    if (size < 10.0 * problem.k() / problem.maxL()) {
      return 0;
    }
    int[] points = EvenSample.of(problem, size, random, work);
    // Where each representative costs a search, there are few of them, and room for more hubs.
    double hubCount = Math.min(problem.clients().length, entries / (share * size));
    int[] drawn = points;
    if (hubCount > 2 * size) {
      int[] more = ClientSample.of(problem, new int[0], (int) hubCount, random, work).points();
      drawn =
          IntStream.concat(Arrays.stream(points), Arrays.stream(more))
              .sorted()
              .distinct()
              .toArray();
    }
    // Each representative's nearest site is a hub, so every site that it can reach joins a hub.
    int[] hubs =
        AggregatedProblem.sitesNear(
            problem.toBuilder().l(1).pointL(null).build(), drawn, new int[0], work);
    return hubs.length == 0
        ? 0
        : new AggregationBound(problem, points, hubs, work).bound(placement);
  }

  private double bound(Scored placement) {
    Space space = problem.space();
    NearestTable moved = nearest(Objects.requireNonNull(space.betweenPoints()), representatives);
    boolean same = space.sitesArePoints() && Arrays.equals(hubs, representatives);
    if (work.hasExpiredNow()) {
      return 0;
    }
    measureSpans(same ? moved : nearest(Objects.requireNonNull(space.betweenSites()), hubs));
    double allowance = 0;
    int[] needs = new int[representatives.length];
    Arrays.fill(needs, problem.maxL());
    int[] positions = Indices.positions(representatives, problem.pointCount());
    for (int point : problem.clients()) {
      // A client that reaches no representative is left out, which lowers the optimum too.
      if (moved.site(point, 0) >= 0) {
        int paidFor = problem.charge() == Charge.ALL ? problem.l(point) : 1;
        allowance += problem.weight(point) * paidFor * moved.distance(point, 0);
        int at = positions[moved.site(point, 0)];
        needs[at] = Math.min(needs[at], problem.l(point));
      }
    }
    Problem small =
        Problem.builder(
                Objective.MEDIAN,
                space.restrict(representatives, Indices.upTo(space.siteCount())),
                problem.k(),
                problem.l())
            .weights(AggregatedProblem.gatherWeights(problem, moved, representatives))
            .pointL(needs)
            .build();
    return Math.max(0, relax(small, placement) * (1 - SAFETY) - allowance * (1 + SAFETY));
  }

  private NearestTable nearest(Space space, int[] items) {
    work.spend(SumWork.ofNearest(space, items.length, 1));
    return space.nearest(items, null, 1, work.parallel());
  }

  private void measureSpans(NearestTable nearestHub) {
    int[] positions = Indices.positions(hubs, problem.siteCount());
    for (int site : problem.allowedSites()) {
      if (nearestHub.site(site, 0) >= 0) {
        int hub = positions[nearestHub.site(site, 0)];
        spans[hub] = Math.max(spans[hub], nearestHub.distance(site, 0));
      }
    }
  }

  private double relax(Problem small, Scored placement) {
    if (work.hasExpiredNow()) {
      return 0;
    }
    Space toHubs = small.space().restrict(Indices.upTo(representatives.length), hubs);
    SiteIndex index = toHubs.indexSites(Indices.upTo(hubs.length));
    double widest = Arrays.stream(spans).max().orElse(0);
    CandidateLists.Source source =
        (point, radius, out) -> listHubs(index, point, radius, widest, out);
    CandidateRadii horizons = CandidateRadii.of(small, placement.centers(), placement.cost(), work);
    int longest = 2 * MedianBound.MOST_ENTRIES / representatives.length;
    var menus = new CandidateLists(horizons, STRETCH, longest, source, work);
    work.spend(horizons.listingWork(2.0 * menus.entries()));
    var tolls =
        new ClientMultipliers(
            menus, new byte[hubs.length], problem.k(), problem.maxL(), problem.charge());
    tolls.level(work);
    var ascent = new SubgradientAscent(tolls, MedianBound.QUICK);
    // The passes over all points must not starve the steps that they were made for.
    work.grant(Math.max((double) work.left(), WORK_PER_ENTRY / 3 * menus.entries()));
    // The hubs are nearer than their sites by about their span, and the steps must aim that low.
    double weight = Arrays.stream(small.clients()).mapToDouble(small::weight).sum();
    double discount = weight * Arrays.stream(spans).average().orElse(0);
    double target = placement.cost() - Math.min(0.7 * discount, 0.5 * placement.cost());
    ascent.run(target, target, work);
    return ascent.bound();
  }

  /**
   * A site of a hub is at least as far as the hub less its span. It is also no nearer to the
   * point's own nearest hub than to its own, so it is at least half the difference of their
   * distances away.
   */
  private void listHubs(SiteIndex index, int point, double radius, double widest, Hits out) {
    var found = new Hits();
    index.nearest(point, 1, null, found);
    out.clear();
    if (found.size() == 0) {
      return;
    }
    double own = found.distance(0);
    index.within(point, Math.min(radius + widest, 2 * radius + own), found);
    for (int i = 0; i < found.size(); i++) {
      double distance = found.distance(i);
      double least = Math.max(distance - spans[found.item(i)], Math.max(0, distance - own) / 2);
      if (least <= radius) {
        out.add(found.item(i), least);
      }
    }
  }
}
