package io.holdfast.engine.center.dual;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.IntList;
import io.holdfast.engine.center.core.PathTolerance;
import io.holdfast.engine.center.core.Selection;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.subproblem.ActiveClients;
import io.holdfast.engine.center.subproblem.ClientCells;
import io.holdfast.engine.center.subproblem.EpsilonNet;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lagrangean bounds for inputs with too many sites to list around each active client. It finds
 * duals on a pool of sites, checks them against all, and adds the sites that are worth too much to
 * the pool. Only the check is part of the proof.
 */
public final class ColumnGeneration {
  private static final int SWEEPS = 60;

  /** Rounds take turns: even duals suit an even spread of points, and sharp ones a few corners. */
  private static final double[] RETENTIONS = {0.8, 0.8, 0.95, 0.8, 0.99};

  private static final long CAPACITY = 1_500_000;
  private static final int MOST_CELLS = 4_000_000;
  private static final int MOST_LEVELS = 64;
  private static final double FINEST = 12;

  private final Problem problem;
  private final SplittableRandom random;
  private final @Nullable ClientCells cells;
  private final SiteIndex sites;
  private final Map<Integer, Double> lastDuals = new LinkedHashMap<>();
  private final float[] openings;
  private final double[] blend;
  private IntToDoubleFunction costs = site -> 1;
  private int[] pool = {};
  private int rounds;

  /** The radius divided by the spacing of the weighted points. */
  private double fineness = 4.5;

  /** How many centers the last duals showed to be needed, on the pool. */
  private double needed;

  /** The radius at which the duals are expected to call for just k centers; 0 at first. */
  private double estimate;

  /** With cells it duals their points, and otherwise the active clients. */
  public ColumnGeneration(Problem problem, @Nullable ClientCells cells, SplittableRandom random) {
    this.cells = cells;
    this.problem = problem;
    this.random = random;
    sites = problem.space().indexSites(problem.allowedSites());
    var memory = CoverRelaxation.Memory.of(problem);
    openings = memory.openings();
    blend = memory.blend();
  }

  /** Whether the sites around the active clients would make too large a cover for quick proofs. */
  public static boolean suits(Problem problem, int centers, int activeClients) {
    double around = (double) problem.allowedSites().length * problem.maxL() / centers;
    return problem.allowedSites().length > 4000 && around * activeClients > 50_000;
  }

  /**
   * One round of columnGeneration; returns a bound on the cost that is no lower than the known one.
   */
  public double radiusBound(double known, double cost, int[] activeClients, Work work) {
    if (cells == null) {
      return boundForPoints(known, cost, activeClients, work);
    }
    double bound =
        boundForPoints(known + cells.radius(), cost + cells.radius(), activeClients, work);
    return Math.max(known, cells.boundForClients(bound));
  }

  private double boundForPoints(double known, double cost, int[] activeClients, Work work) {
    double radius = Math.max(known, estimate == 0 ? 0.85 * cost : Math.min(estimate, cost));
    DualCertificate duals;
    for (int tries = 0; ; tries++) {
      duals = solve(radius, problem.k(), activeClients, work);
      // In the plane, the number of centers falls with the square of the radius.
      double factor = Math.max(0.7, Math.min(1.2, Math.sqrt(needed / problem.k())));
      estimate = Math.max(known, Math.min(radius * factor, (radius + cost) / 2));
      if (tries == 2 || Math.abs(estimate - radius) <= 0.04 * radius) {
        break;
      }
      radius = estimate;
    }
    int levels = Math.max(4, Math.min(MOST_LEVELS, MOST_CELLS / problem.siteCount()));
    double high = Math.min(cost, 1.02 * Math.max(radius, estimate));
    double low = Math.max(known, (levels < 10 ? 0.8 : 0.6) * high);
    DualCertificate.Worth worth = duals.worth(sites, low, high, levels, work);
    if (worth == null) {
      return known;
    }
    DualCertificate checked = duals;
    int open =
        firstFalse(
            0, levels, i -> checked.refute(worth.levels()[i], besideRequired(problem.k()), work));
    if (open == 0 && needed < 1.005 * problem.k()) {
      estimate = (known + radius) / 2;
    }
    int level = (int) ((radius - low) / (high - low) * (levels - 1));
    renewPool(worth.levels()[Math.max(0, Math.min(levels - 1, level))], work);
    return open == 0
        ? known
        : Math.max(known, worth.limits()[open - 1] / PathTolerance.slack(problem));
  }

  /** One round of pricing, without cells; returns a bound on the centers that keep the radius. */
  public int countBound(double radius, int known, int enough, int[] activeClients, Work work) {
    DualCertificate duals = solve(radius, enough, activeClients, work);
    double loose = PathTolerance.loosen(problem, radius);
    DualCertificate.Worth worth = duals.worth(sites, loose, loose, 1, work);
    if (worth == null) {
      return known;
    }
    renewPool(worth.levels()[0], work);
    return firstFalse(
        known, enough, count -> duals.refute(worth.levels()[0], besideRequired(count), work));
  }

  /** What may open beside the required sites, among at most so many centers. */
  private Allowance besideRequired(int most) {
    int[] required = problem.required();
    return Objects.requireNonNull(
        Allowance.of(problem, 0, Math.max(most, required.length)).after(required));
  }

  /** By bisection. Unless it is {@code from}, the number before the result has passed the test. */
  private static int firstFalse(int from, int to, IntPredicate test) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private DualCertificate solve(double radius, int slots, int[] activeClients, Work work) {
    int[] points = cells == null ? thin(activeClients, radius, slots, work) : cells.points();
    preparePool(points, slots, work);
    var subproblem = new Subproblem(problem.clients(), pool, problem.outliers());
    var active = new ActiveClients(problem, subproblem, radius, CAPACITY);
    int[] held = Selection.first(points, active.add(points, 0, work));
    int[] required = problem.required();
    MultiCover all = active.cover(radius, required, null, work);
    MultiCover cover =
        all.after(
            Indices.upTo(required.length),
            new boolean[all.sites.length],
            new boolean[held.length],
            0);
    double[] duals = Arrays.stream(held).mapToDouble(p -> lastDuals.getOrDefault(p, 0.0)).toArray();
    var memory = new CoverRelaxation.Memory(duals, openings, blend);
    double retention = RETENTIONS[rounds % RETENTIONS.length];
    int[] sizes = new int[held.length];
    Arrays.setAll(sizes, i -> cells == null ? 1 : cells.sizes()[i]);
    var relaxation =
        new CoverRelaxation(
            cover, besideRequired(Math.max(slots, required.length + 1)), memory, sizes);
    double times = relaxation.converge(retention > 0.9 ? 3 * SWEEPS : SWEEPS, retention, work);
    needed = required.length + times * Math.max(1, slots - required.length);
    costs = relaxation::costOf;
    Arrays.fill(duals, 0);
    relaxation.saveTo(memory);
    lastDuals.clear();
    for (int i = 0; i < held.length; i++) {
      if (duals[i] > 0) {
        lastDuals.put(held[i], duals[i]);
      }
    }
    work.spend(6 * all.size + 300L * pool.length + 10L * problem.siteCount());
    return new DualCertificate(problem, held, duals, sizes, relaxation.multipliers());
  }

  /** The points weighted so far and more of the hard ones. */
  private int[] thin(int[] activeClients, double radius, int slots, Work work) {
    IntStream weighted = lastDuals.keySet().stream().mapToInt(point -> point);
    int[] ordered = IntStream.concat(weighted, Arrays.stream(activeClients)).distinct().toArray();
    Space space = problem.space();
    Space between = space.hasLocalQueries() ? space.betweenPoints() : null;
    double wanted = 100 + 3 * fineness * fineness * slots / problem.minL() + problem.outliers();
    int most = (int) Math.min(wanted, ordered.length * 4.0);
    return between == null || problem.outliers() > 0
        ? Selection.first(ordered, most)
        : new EpsilonNet(between, ordered, null, work).thin(radius / fineness, most);
  }

  private void preparePool(int[] points, int slots, Work work) {
    if (pool.length == 0) {
      pool = Selection.sample(problem.allowedSites(), 3 * points.length + 1000, random);
    }
    double room = 0.7 * CAPACITY * slots / problem.maxL() / (points.length + 1);
    if (pool.length > room) {
      int[] open = Arrays.stream(pool).filter(site -> openings[site] > 0).toArray();
      pool =
          Selection.union(
              open, Selection.sample(pool, (int) Math.max(1000, room - open.length), random));
    }
    // Without its nearest sites a remote point could not be served, and its dual would soar.
    var nearest = new IntList();
    var hits = new Hits();
    for (int i = 0; i < points.length && !work.hasExpired(); i++) {
      sites.nearest(points[i], problem.l(points[i]), null, hits);
      work.spend(CoverWork.ofQuery(problem.space(), problem.allowedSites().length, hits.size()));
      Arrays.stream(hits.items()).forEach(nearest::add);
    }
    pool = Selection.union(pool, nearest.toArray(), problem.required());
  }

  /** Adds sites that are worth as much as the open ones or more, and drops those worth little. */
  private void renewPool(double[] worth, Work work) {
    int[] rich =
        Arrays.stream(problem.allowedSites())
            .filter(site -> worth[site] > costs.applyAsDouble(site))
            .toArray();
    int count = 2 * lastDuals.size() + 2 * problem.maxL();
    int[] richest =
        Selection.first(Selection.falling(rich, site -> worth[site]), rich.length / 8 + count);
    int[] kept =
        Arrays.stream(pool)
            .filter(s -> openings[s] > 0 || worth[s] > 0.85 * costs.applyAsDouble(s))
            .toArray();
    pool =
        Selection.union(
            kept, Selection.sample(richest, count, random), Selection.sample(rich, count, random));
    rounds++;
    fineness = Math.min(1.1 * fineness, FINEST);
    work.spend(5L * worth.length + 80L * rich.length);
  }
}
