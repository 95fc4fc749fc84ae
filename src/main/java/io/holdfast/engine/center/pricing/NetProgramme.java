package io.holdfast.engine.center.pricing;

import io.holdfast.engine.center.core.Prices;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.dual.CoverRelaxation;
import io.holdfast.engine.center.dual.Incidence;
import io.holdfast.engine.center.subproblem.EpsilonNet;
import io.holdfast.engine.center.subproblem.NetCells;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cover's linear programme on a net of clients and a pool of sites, both of which grow from
 * round to round. It only finds dual weights, and proves nothing.
 */
final class NetProgramme {
  /**
   * Entries of the first cover and of the largest, at 4 bytes each. The first has no fewer than
   * there are sites, since checking those would take far longer anyway.
   */
  private static final double FIRST_ENTRIES = 100_000;

  private static final double MOST_ENTRIES = 8e6;

  /** Slow enough that the pool has many rounds to settle in, as the earlier ones cost little. */
  private static final double GROWTH = 2;

  /**
   * Clients for each site of the pool. A ball's worth jumps with each client that it takes in, and
   * the check meets the luckiest ball, so a fine net matters more than a large pool.
   */
  private static final double CLIENTS_PER_SITE = 3;

  /** On a network each client costs two searches, and a site none. */
  private static final double NETWORK_CLIENTS_PER_SITE = 0.04;

  /** A greedy net of the plane has about this many points in a disc of one spacing's radius. */
  private static final double NET_DENSITY = 2.2;

  private static final int LEAST_POOL = 200;
  private static final int SWEEPS = 40;

  /**
   * The share of a dual that fades in a sweep: in the first round, from each round to the next, and
   * at the least. Fading evens the duals out, so that they hold up outside a small pool. But it
   * keeps them some percent short of the best, which a settled pool can reach.
   */
  private static final double FIRST_FADING = 0.08;

  private static final double LESS_FADING = 0.55;
  private static final double LEAST_FADING = 0.015;

  /** The share of the pool that may stay for being open. The rest is renewed. */
  private static final double KEPT = 0.7;

  /** The last round's share in the duals, which damps their swings as the pool changes. */
  private static final double INERTIA = 0.35;

  /** A site may join the pool if it is worth more than this share of its cost. */
  private static final double RICH = 0.95;

  /** Half of the new sites come from this share of those, the best. */
  private static final double RICHEST = 0.125;

  private final Problem problem;
  private final @Nullable NetCells cells;
  private final SplittableRandom random;
  private final float[] openings;
  private final double[] blend;
  private IntToDoubleFunction costs = site -> 1;
  private int[] pool = {};

  /** The points that had a dual in the last round, and those duals. */
  private int[] weighted = {};

  private double[] lastDuals = {};
  private double entries;
  private double fading = FIRST_FADING;
  private double need;

  /** With cells, their points are the net. */
  NetProgramme(Problem problem, @Nullable NetCells cells, SplittableRandom random) {
    this.problem = problem;
    this.cells = cells;
    this.random = random;

    entries = Math.min(MOST_ENTRIES, Math.max(FIRST_ENTRIES, problem.allowedSites().length));
    var memory = CoverRelaxation.Memory.of(problem);
    openings = memory.openings();
    blend = memory.blend();
  }

  /** How many times the allowed centers the last duals showed to be needed, of the pool. */
  double need() {
    return need;
  }

  /** About how many times as much work the next round will take as the last. */
  double growth() {
    return entries < MOST_ENTRIES ? Math.sqrt(GROWTH) : 1;
  }

  /** What the last programme pays for the site, in duals. */
  double costOf(int site) {
    return costs.applyAsDouble(site);
  }

  /** Improves the duals for about {@code count} centers within the radius. */
  DualCertificate solve(double radius, int count, int[] activeClients, Work work) {
    int[] points = cells == null ? net(activeClients, radius, count, work) : cells.points();
    if (pool.length == 0) {
      pool = firstPool(radius, count, work);
    }
    double[] duals = new double[points.length];
    int[] place = Indices.positions(points, problem.pointCount());
    for (int i = 0; i < weighted.length; i++) {
      if (place[weighted[i]] >= 0) {
        duals[place[weighted[i]]] = lastDuals[i];
      }
    }
    var builder = new NetCover(problem, points);
    builder.addColumns(pool, radius, openings, (long) Math.min(MOST_ENTRIES, 3 * entries), work);
    Incidence cover = builder.ofRowsInNeed(duals, work);
    pool = cover.sites();
    int[] sizes = new int[points.length];
    Arrays.setAll(sizes, i -> cells == null ? 1 : cells.sizes()[i]);
    var memory = new CoverRelaxation.Memory(duals, openings, blend);
    Allowance allowance =
        DualCertificate.besideRequired(problem, Math.max(count, problem.required().length + 1));
    var relaxation = new CoverRelaxation(cover, allowance, memory, sizes);
    need = relaxation.converge(SWEEPS, 1 - fading, work);
    costs = relaxation.siteCosts();
    double[] earlier = duals.clone();
    Arrays.fill(duals, 0);
    Arrays.fill(openings, 0);
    relaxation.saveTo(memory);
    Arrays.setAll(duals, i -> INERTIA * earlier[i] + (1 - INERTIA) * duals[i]);
    int[] support = IntStream.range(0, points.length).filter(i -> duals[i] > 0).toArray();
    weighted = Indices.pick(points, support);
    lastDuals = Indices.pick(duals, support);
    work.spend(2L * problem.pointCount());
    return new DualCertificate(problem, points, duals, sizes, relaxation.multipliers());
  }

  /**
   * Keeps the open sites, and adds some that the check has found to be worth more than they cost.
   */
  void renewPool(int[] worth, double scale, int count, Work work) {
    entries = Math.min(MOST_ENTRIES, entries * GROWTH);
    fading = Math.max(LEAST_FADING, LESS_FADING * fading);
    int size = poolSize(count);
    IntToDoubleFunction value = site -> worth[site] / (scale * costs.applyAsDouble(site) + 1);
    int[] open = Arrays.stream(pool).filter(site -> openings[site] > 0).toArray();
    int[] kept =
        Selection.first(Selection.falling(open, site -> openings[site]), (int) (KEPT * size));
    int[] rich =
        Arrays.stream(problem.allowedSites())
            .filter(s -> openings[s] == 0 && value.applyAsDouble(s) > RICH)
            .toArray();
    int room = size - kept.length;
    int[] richest =
        Selection.first(Selection.falling(rich, value), (int) (RICHEST * rich.length) + room / 2);
    int[] fresh =
        Selection.union(
            Selection.sample(richest, room / 2, random), Selection.sample(rich, room / 2, random));
    // A pool that shrank would flatter the next duals, so old sites and then any fill any room that
    // is left.
    int[] others = Selection.sample(problem.allowedSites(), size, random);
    int[] shuffled = Selection.sample(fresh, fresh.length, random);
    pool = Selection.first(Selection.distinct(kept, shuffled, pool, others), size);
    work.spend(8L * worth.length + 80L * rich.length);
  }

  private double clientsPerSite() {
    return problem.space().hasCheapDistances() ? CLIENTS_PER_SITE : NETWORK_CLIENTS_PER_SITE;
  }

  /** How many separate balls the centers can serve. */
  private double balls(int count) {
    return Math.max(1.0, (double) count / problem.minL());
  }

  /** In the plane, each client is in about one ball in so many of the pool. */
  private int poolSize(int count) {
    return (int)
        Math.max(LEAST_POOL + 4.0 * count, Math.sqrt(entries * balls(count) / clientsPerSite()));
  }

  /**
   * The points that have duals, then active clients, then any, as far apart as their number allows.
   */
  private int[] net(int[] activeClients, double radius, int count, Work work) {
    int size = (int) (clientsPerSite() * poolSize(count));
    Space between =
        problem.space().hasSpatialIndex() && problem.outliers() == 0
            ? problem.space().betweenPoints()
            : null;
    if (between == null) {
      int[] others = Selection.sample(problem.clients(), size / 4, random);
      return Selection.first(
          Selection.distinct(weighted, activeClients, others), size + problem.outliers());
    }
    int[] ordered = Selection.distinct(weighted, activeClients, problem.clients());
    return new EpsilonNet(between, ordered, null, work)
        .thin(spacing(radius, count, size), 2 * size);
  }

  private int[] firstPool(double radius, int count, Work work) {
    int size = poolSize(count);
    Space between = problem.space().hasSpatialIndex() ? problem.space().betweenSites() : null;
    int[] sites = Prices.cheapestFirst(problem, problem.allowedSites());
    if (between == null) {
      return Selection.sample(sites, size, random);
    }
    int[] net =
        new EpsilonNet(between, sites, null, work).thin(spacing(radius, count, size), 2 * size);
    // The cover may have no room for the last ones, which must not all be from one region.
    return Selection.sample(net, net.length, random);
  }

  /** At which a net of the plane has this size. */
  private double spacing(double radius, int count, int size) {
    return radius * Math.sqrt(NET_DENSITY * balls(count) / size);
  }
}
