package io.holdfast.engine.center;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Indices;
import java.util.stream.IntStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Lagrangean bounds for inputs with too many sites to list around each hard point. It finds prices
 * on a pool of sites, checks them against all, and adds the sites that are worth too much to the
 * pool. Only the check is part of the proof.
 */
final class Pricing {
  static int SWEEPS = Integer.getInteger("sw", 100);
  static int POOL = Integer.getInteger("pool", 6);
  static double FIRST_DENSITY = Integer.getInteger("pd", 25) / 10.0;
  static double GAMMA = Double.parseDouble(System.getProperty("gamma","1"));
static double GROW = Double.parseDouble(System.getProperty("grow","1.1"));
private static final long CAPACITY = 1_000_000;
  private static final int MOST_CELLS = 4_000_000;
  private static final int MOST_LEVELS = 64;

  private final Problem problem;
  private final SplittableRandom random;
  private final SiteIndex sites;
  private final Map<Integer, Double> lastPrices = new HashMap<>();
  private final float[] openings;
  private int[] pool = {};
  private double density = FIRST_DENSITY;

  /** How many centers the last prices showed to be needed, on the pool. */
  private double opened;

  /** Where the linear programme is expected to need just k centers. */
  private double estimate;

  Pricing(Problem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    sites = problem.space().indexSites(problem.allowedSites());
    openings = new float[problem.siteCount()];
  }

  /** Whether the sites around the hard points would make too large a cover for quick proofs. */
  static boolean suits(Problem problem, int centers, int hardPoints) {
    double around = (double) problem.allowedSites().length * problem.maxL() / centers;
    return problem.allowedSites().length > 4000 && hardPoints > 0 && around * hardPoints > 50_000;
  }

/** One round of pricing; returns a bound on the cost that is no lower than the known one. */
  double radiusBound(double known, double cost, int[] hardPoints, Work work) {
    double radius = Math.max(known, estimate == 0 ? 0.85 * cost : Math.min(estimate, cost));
    Prices prices = solve(radius, problem.k(), hardPoints, work);
    for (int tries = 0; ; tries++) {
// In the plane, the number of centers falls with the square of the radius.
    estimate = Math.min(cost, radius * Math.max(0.7, Math.min(1.2, Math.sqrt(opened / problem.k()))));
    if (tries == 2 || estimate <= known || Math.abs(estimate - radius) < 0.04 * radius) { break; }
    radius = estimate;
    prices = solve(radius, problem.k(), hardPoints, work);
    }
    double high = Math.min(cost, Math.max(radius, estimate));
    double low = Math.max(known, 0.8 * high);
    if (low >= high) {
      return known;
    }
    int levels = Math.max(4, Math.min(MOST_LEVELS, MOST_CELLS / problem.siteCount()));
    double[][] worth = prices.worth(sites, low, high, levels, work);
    int refuted = -1;
    for (int open = worth.length; open - refuted > 1; ) {
      int level = (refuted + open) / 2;
      if (prices.refute(worth[level], problem.k(), work)) {
        refuted = level;
      } else {
        open = level;
      }
    }
    if (worth.length > 0) {
      int level = (int) ((radius - low) / (high - low) * (levels - 1));
      enlargePool(worth[Math.max(0, Math.min(levels - 1, level))], work);
    }
    double bound = refuted < 0 ? known : Prices.radius(low, high, levels, refuted);
    if (CenterSearch.LOG) System.out.printf("   pricing r %.5f opened %.1f pool %d bound %.5f (%d of %d) points %d work %d%n", radius, opened, pool.length, bound, refuted, levels, lastPrices.size(), work.spent() / 1000000);
    return bound;
  }

  /** One round of pricing; returns a bound on the number of centers that keep the radius. */
  int countBound(double radius, int known, int enough, int[] hardPoints, Work work) {
    Prices prices = solve(radius, enough, hardPoints, work);
    int bound = known;
    for (double[] worth : prices.worth(sites, radius, radius, 1, work)) {
      for (int open = enough; bound < open; ) {
        int count = (bound + open) / 2;
        if (prices.refute(worth, count, work)) {
          bound = count + 1;
        } else {
          open = count;
        }
      }
      enlargePool(worth, work);
    }
    return bound;
  }

  private Prices solve(double radius, int slots, int[] hardPoints, Work work) {
    int[] points = thin(hardPoints, radius, slots, work);
    var scope = new Scope(problem.clients(), poolFor(points, work), problem.outliers());
    var hard = new HardPoints(problem, scope, radius, CAPACITY);
    int[] held = Ranking.first(points, hard.add(points, 0, work));
    int[] required = problem.required();
    Cover all = hard.cover(radius, required, null, work);
    Cover cover =
        all.after(
            Indices.upTo(required.length),
            new boolean[all.sites.length],
            new boolean[held.length],
            0);
    double[] prices = Arrays.stream(held).mapToDouble(p -> lastPrices.getOrDefault(p, 0.0)).toArray();
    var memory = new Relaxation.Memory(prices, openings);
    var relaxation = new Relaxation(cover, Math.max(1, slots - required.length), memory);
    opened = required.length + relaxation.converge(SWEEPS, GAMMA, work);
    Arrays.fill(prices, 0);
    relaxation.saveTo(memory);
    lastPrices.clear();
    for (int i = 0; i < held.length; i++) {
      lastPrices.put(held[i], prices[i]);
    }
    work.spend(6 * all.size + 300L * scope.sites().length + 10L * problem.siteCount());
    return new Prices(problem, held, prices);
  }

  /** The points priced so far and more of the hard ones, a little denser each time. */
  private int[] thin(int[] hardPoints, double radius, int slots, Work work) {
    int[] priced =
        lastPrices.keySet().stream().filter(p -> lastPrices.get(p) > 0).mapToInt(p -> p).sorted().toArray();
    int[] ordered =
        IntStream.concat(Arrays.stream(priced), Arrays.stream(hardPoints)).distinct().toArray();
    Space space = problem.space();
    Space between = space.hasLocalQueries() ? space.betweenPoints() : null;
    int most = problem.outliers() + (int) Math.min(1e6, 100 + 3 * density * density * slots / problem.minL());
    int[] points =
        between == null || problem.outliers() > 0
            ? Ranking.first(ordered, most)
            : new Net(between, ordered, null).thin(radius / density, most, work);
    density = Math.min(density * GROW, 12);
    return points;
  }

  private int[] poolFor(int[] points, Work work) {
    if (pool.length == 0) {
      pool = Ranking.sample(problem.allowedSites(), POOL * points.length, random);
    }
    // Without its nearest sites a remote point could not be served, and its price would soar.
    var nearest = new IntList();
    var hits = new Hits();
    for (int i = 0; i < points.length && !work.hasExpired(); i++) { sites.nearest(points[i], problem.l(points[i]), null, hits);
        work.spendOnQuery(problem.space(), problem.allowedSites().length, hits.size());
        Arrays.stream(hits.items()).forEach(nearest::add); }
    pool = Ranking.union(pool, nearest.toArray(), problem.required());
    return pool;
  }

  /** Adds sites that are worth more than a center costs, and drops some that are worth little. */
  private void enlargePool(double[] worth, Work work) {
    int[] rich = Arrays.stream(problem.allowedSites()).filter(site -> worth[site] > 1.005).toArray();
    int count = 2 * lastPrices.size();
    int[] richest = Ranking.first(Ranking.falling(rich, site -> worth[site]), rich.length / 8 + count);
    int[] kept = Arrays.stream(pool).filter(s -> openings[s] > 0 || worth[s] > 0.85).toArray();
    pool = Ranking.union(kept, Ranking.sample(richest, count, random), Ranking.sample(rich, count, random));
    work.spend(5L * worth.length + 80L * rich.length);
  }
}
