package io.holdfast.engine.center.subproblem;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestLists;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.ReachIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Quickselect;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Measures placements on a subproblem's points, to find those that are served worst. It looks only
 * as far as its reach, and remembers the points around each center, since most centers return.
 */
public final class ViolationFinder {
  /** The reach that sees every finite distance. */
  public static final double EVERYWHERE = Double.MAX_VALUE;

  private static final long MOST_REMEMBERED = 1_000_000;

  /** More on a network, where the points around the present centers alone are several times all. */
  private static final long REMEMBERED_PER_NODE = 6;

  /** Looking a little past the radius tells the unserved points apart, where it is cheap. */
  private static final double MARGIN = 1.15;

  /** The reach is cut only when it has become this much too long. */
  private static final double SLACK = 1.1;

  private final Problem problem;
  private final Subproblem subproblem;
  private final Space space;

  /** Each of the subproblem's points as a point of {@link #space}. */
  private final int[] local;

  private final double[] payments;
  private final Map<Integer, Ball> balls = new HashMap<>();
  private final Hits hits = new Hits();
  private @Nullable ReachIndex index;
  private NearestTable nearest = new NearestTable(0, new int[0], new double[0]);
  private double reach = EVERYWHERE;
  private long remembered;

  public ViolationFinder(Problem problem, Subproblem subproblem) {
    this.problem = problem;
    this.subproblem = subproblem;
    Space all = problem.space();
    int count = subproblem.points().length;
    // Restricting a matrix would copy it, and gain nothing.
    boolean restrict = 2L * count < all.pointCount() && all.distanceCost() > 1;
    space = restrict ? all.restrict(subproblem.points(), Indices.upTo(all.siteCount())) : all;
    local = restrict ? Indices.upTo(count) : subproblem.points();
    payments = new double[count];
  }

  /** Promises that payments above this radius need not be exact. */
  public void narrow(double radius) {
    double margin = space.hasCheapDistances() ? MARGIN : 1;
    if (radius * margin * SLACK < reach) {
      reach = radius * margin;
      index = null;
      balls.replaceAll((site, ball) -> ball.within(reach));
      remembered = balls.values().stream().mapToLong(Ball::size).sum();
    }
  }

  /**
   * The placement's cost on the subproblem; infinite if it is past the reach or time has run out.
   */
  public double measure(int[] centers, Work work) {
    if (reach == EVERYWHERE) {
      nearest = space.nearest(centers, problem.zones(), problem.maxL(), work.budget().parallel());
      work.spend(CoverWork.ofNearest(space, centers.length, problem.maxL()));
    } else {
      gather(centers, work);
      if (work.hasExpired()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    int[] points = subproblem.points();
    for (int i = 0; i < points.length; i++) {
      payments[i] = nearest.distance(local[i], problem.l(points[i]) - 1);
    }
    if (!problem.centersAreClients()) {
      Arrays.stream(centers)
          .map(center -> Arrays.binarySearch(points, center))
          .filter(i -> i >= 0)
          .forEach(i -> payments[i] = 0);
    }
    work.spend(8L * points.length);
    if (subproblem.outliers() >= points.length) {
      return 0;
    }
    return subproblem.outliers() == 0
        ? payments[Indices.ofLargest(payments)]
        : Quickselect.largest(payments.clone(), payments.length, subproblem.outliers());
  }

  /**
   * Points that paid more than the radius in the last measure, the worst first. Of those that share
   * their centers only the worst is named, as serving it tends to serve the others.
   */
  public int[] unserved(double radius, IntPredicate known, Work work) {
    var found = new IntList();
    for (int i = 0; i < payments.length; i++) {
      if (payments[i] > radius && !known.test(subproblem.points()[i])) {
        found.add(i);
      }
    }
    work.spend(payments.length + 80L * found.size());
    var chosen = new IntList();
    Set<Long> groups = new HashSet<>();
    int spare = subproblem.outliers() / 2;
    for (int i : Selection.falling(found.toArray(), at -> payments[at])) {
      int point = subproblem.points()[i];
      long group = (long) nearest.site(local[i], 0) << 32;
      if (groups.add(group + nearest.site(local[i], problem.l(point) - 1)) || spare-- > 0) {
        chosen.add(point);
      }
    }
    return chosen.toArray();
  }

  private void gather(int[] centers, Work work) {
    int depth = problem.maxL();
    if (nearest.depth() != depth) {
      int cells = Math.multiplyExact(space.pointCount(), depth);
      nearest = new NearestTable(depth, new int[cells], new double[cells]);
    }
    Arrays.fill(nearest.sites(), -1);
    Arrays.fill(nearest.distances(), Double.POSITIVE_INFINITY);
    for (int i = 0; i < centers.length && !work.hasExpired(); i++) {
      Ball ball = around(centers[i], work);
      for (int j = 0; j < ball.size(); j++) {
        int from = ball.items()[j] * depth;
        NearestLists.insert(
            nearest.sites(),
            nearest.distances(),
            from,
            depth,
            centers[i],
            ball.distances()[j],
            problem.zones());
      }
      work.spend((5L + 2L * depth) * ball.size() + 30);
    }
  }

  private Ball around(int site, Work work) {
    Ball ball = balls.get(site);
    if (ball != null) {
      return ball;
    }
    if (index == null) {
      double[] reaches = new double[space.pointCount()];
      Arrays.fill(reaches, reach);
      index = space.indexPoints(reaches);
      work.spend(20L * reaches.length);
    }
    index.reaching(site, hits);
    work.spend(CoverWork.ofQuery(space, space.pointCount(), hits.size()));
    long perPoint = space.hasCheapDistances() ? 0 : REMEMBERED_PER_NODE;
    if (remembered > MOST_REMEMBERED + perPoint * space.pointCount()) {
      balls.clear();
      remembered = 0;
    }
    ball = Ball.of(hits);
    balls.put(site, ball);
    remembered += ball.size() + 8;
    return ball;
  }
}
