package io.holdfast.engine.center.subproblem;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.Prices;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Picks the parts of a large problem to search on: a coarse view of all, and refinements. */
public final class Subproblems {
  /** How many sites the coarse view has within the radius of a place. */
  private static final int DENSITY = 80;

  private static final int LEAST_DENSITY = 16;

  /** The coarse view's sites, times its density, stay below this. */
  private static final double MOST_DISTANCES = 3e6;

  /** The coarse view's points are this many times closer together than its sites. */
  private static final int FINER = 2;

  /** A view is worth taking only if the whole is this many times larger. */
  private static final long LEAST_SAVING = 4;

  private static final int NEARBY_SITES = 24;
  private static final int SAMPLE_SIZE = 20_000;
  private static final int MOST_WAIVERS = 300;

  /** A refinement watches the points that pay within this many steps of the cost. */
  private static final double RIM_WIDTH = 1.7;

  private final Problem problem;
  private final SplittableRandom random;
  private final int[] basePoints;
  private final int[] baseSites;
  private final double spacing;
  private final @Nullable SiteIndex siteNeighbours;

  /** The radius sets the scale of the coarse view. */
  public Subproblems(Problem problem, double radius, SplittableRandom random, Work work) {
    this.problem = problem;
    this.random = random;
    int size = size(problem);
    // In the plane, a net with this spacing has about that many sites.
    spacing = radius * Math.sqrt(1.5 * balls(problem) / size);
    Space points = pointsForNets();
    basePoints =
        points == null
            ? Selection.sample(problem.clients(), Math.max(size, SAMPLE_SIZE), random)
            : new EpsilonNet(points, problem.clients(), null, work)
                .thin(spacing / FINER, 2 * FINER * FINER * size);
    Space sites = problem.space().betweenSites();
    int[] allowed = problem.allowedSites();
    if (sites == null || allowed.length <= size) {
      baseSites = allowed;
      siteNeighbours = null;
      return;
    }
    // Of many zones any net holds enough; of a few, it must not lose a rare one.
    int[] zones = problem.zoneCount() <= 4L * problem.maxL() ? problem.zones() : null;
    int[] cheapestFirst = Prices.cheapestFirst(problem, allowed);
    int[] thinned =
        sites.hasLocalQueries()
            ? new EpsilonNet(sites, cheapestFirst, zones, work).thin(spacing, 2 * size)
            : Selection.sample(allowed, size, random);
    baseSites = Selection.union(thinned, cheapest(cheapestFirst, 2 * problem.k()));
    siteNeighbours = sites.indexSites(allowed);
  }

  /** Whether a coarse view would be much smaller than the problem. */
  public static boolean wouldHelp(Problem problem) {
    int whole = Math.max(problem.clients().length, problem.allowedSites().length);
    return whole > LEAST_SAVING * size(problem);
  }

  /** How many separate balls the centers can serve. */
  private static double balls(Problem problem) {
    return (double) problem.k() / problem.maxL();
  }

  /** How many sites the coarse view should have. */
  private static int size(Problem problem) {

    double affordable = Math.sqrt(MOST_DISTANCES / balls(problem));
    double density = Math.max(LEAST_DENSITY, Math.min(DENSITY, affordable));
    return (int) Math.min(1e8, density * Math.max(balls(problem), 32));
  }

  /** About how far apart the coarse view's sites are. */
  public double spacing() {
    return spacing;
  }

  /**
   * The work that a stage needs to get anywhere: in a network, many searches around each center.
   */
  public long leastStageWork() {
    Space space = problem.space();
    double searches = 40.0 * problem.maxL() * space.pointCount() * space.distanceCost();
    return space.hasCheapDistances() ? 1 : (long) searches + 1;
  }

  /** All of the problem, thinned, with the outliers in proportion. */
  public Subproblem coarse(int[] centers) {
    long outliers = (long) problem.outliers() * basePoints.length / problem.clients().length;
    return new Subproblem(
        Selection.union(basePoints), Selection.union(baseSites, centers), (int) outliers);
  }

  /**
   * Some sites within {@code step} of each center, and besides the coarse view's points those that
   * such a move could leave unserved.
   */
  public Subproblem refinement(Evaluation placement, double step, int[] activeClients, Work work) {
    int[] centers = placement.centers();
    int[] sites =
        Selection.union(
            sitesNear(centers, step, work),
            centers,
            cheapest(Prices.cheapestFirst(problem, baseSites), centers.length));
    // A search of a network passes all points, whether or not they are watched.
    boolean thinningPays =
        problem.space().hasCheapDistances()
            && problem.clients().length > LEAST_SAVING * basePoints.length;
    if (!thinningPays && problem.outliers() <= MOST_WAIVERS) {
      return new Subproblem(problem.clients(), sites, problem.outliers());
    }
    // All but the nearest outliers are taken to stay outliers.
    int waivers = Math.min(problem.outliers(), MOST_WAIVERS);
    var given = new BitSet();
    Arrays.stream(Selection.falling(placement.outliers(), placement::distance))
        .limit(problem.outliers() - waivers)
        .forEach(given::set);
    int[] points =
        Arrays.stream(Selection.union(basePoints, rim(placement, step, work), activeClients))
            .filter(point -> !given.get(point))
            .toArray();
    return new Subproblem(points, sites, waivers);
  }

  private int[] rim(Evaluation placement, double step, Work work) {
    double threshold = placement.max() - RIM_WIDTH * step;
    int[] near =
        Arrays.stream(problem.clients()).filter(p -> placement.distance(p) >= threshold).toArray();
    int[] worstFirst = Selection.falling(near, placement::distance);
    work.spend(8L * problem.clients().length + 100L * near.length);
    int most = Math.max(SAMPLE_SIZE, 2 * size(problem));
    Space points = pointsForNets();
    return points == null
        ? Selection.first(worstFirst, most + problem.outliers())
        : new EpsilonNet(points, worstFirst, null, work).thin(step / 4, most);
  }

  private int[] sitesNear(int[] centers, double step, Work work) {
    if (siteNeighbours == null) {
      return baseSites;
    }
    var near = new IntList();
    var hits = new Hits();
    int indexed = problem.allowedSites().length;
    for (int i = 0; i < centers.length && !work.hasExpired(); i++) {
      siteNeighbours.within(centers[i], step, hits);
      work.spend(CoverWork.ofQuery(problem.space(), indexed, hits.size()));
      if (hits.size() < NEARBY_SITES) {
        siteNeighbours.nearest(centers[i], NEARBY_SITES, null, hits);
        work.spend(CoverWork.ofQuery(problem.space(), indexed, 4 * hits.size()));
      }
      int[] around = Selection.sample(hits.items(), NEARBY_SITES, random);
      Arrays.stream(around).forEach(near::add);
      Arrays.stream(cheapest(Prices.cheapestFirst(problem, hits.items()), NEARBY_SITES))
          .forEach(near::add);
    }
    return near.toArray();
  }

  /** The first of these sites if prices count, which any subproblem must then offer; else none. */
  private int[] cheapest(int[] cheapestFirst, int count) {
    return Selection.first(cheapestFirst, Prices.areLimited(problem) ? count : 0);
  }

  /** Null if points must be sampled: a net would hide how many of them an outlier stands for. */
  private @Nullable Space pointsForNets() {
    Space space = problem.space();
    return problem.outliers() == 0 && space.hasLocalQueries() ? space.betweenPoints() : null;
  }
}
