package io.holdfast.engine.center;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Picks the parts of a large problem to search on: a coarse view of all, and close-ups. */
final class Scopes {
  /** How many points and sites the coarse view has within the radius of a place. */
  static int DENSITY = Integer.getInteger("dens", 80);

  static int NEARBY_SITES = Integer.getInteger("near", 24);

  static int FINE = Integer.getInteger("fine", 2);
  private static final int LEAST_DENSITY = 16;
  private static final int LEAST_SIZE = 2500;
  private static final int SAMPLE_SIZE = 20_000;
  private static final int MOST_WAIVERS = 300;

  /** The points or the sites of the coarse view, times its density, stay below this. */
  private static final double MOST_DISTANCES = 3e6;

  private final Problem problem;
  private final SplittableRandom random;
  private final int[] basePoints;
  private final int[] baseSites;
  private final double spacing;
  private final @Nullable SiteIndex siteNeighbours;

  /** The radius sets the scale of the coarse view. */
  Scopes(Problem problem, double radius, SplittableRandom random, Work work) {
    this.problem = problem;
    this.random = random;
    int size = size(problem);
    // In the plane, a net with this spacing has about that density.
    spacing = radius * Math.sqrt(1.5 * balls(problem) / size);
    Space points = pointsForNets();
    basePoints =
        points == null
            ? Ranking.sample(problem.clients(), Math.max(size, SAMPLE_SIZE), random)
            : new Net(points, problem.clients(), null, work)
                .thin(spacing / FINE, 2 * FINE * FINE * size);
    Space sites = problem.space().betweenSites();
    int[] allowed = problem.allowedSites();
    if (sites == null || allowed.length <= size) {
      baseSites = allowed;
      siteNeighbours = null;
      return;
    }
    // Of many zones any net holds enough; of a few, it must not lose a rare one.
    int[] zones = problem.zoneCount() <= 4L * problem.maxL() ? problem.zones() : null;
    baseSites =
        sites.hasLocalQueries()
            ? new Net(sites, allowed, zones, work).thin(spacing, 2 * size)
            : Ranking.sample(allowed, size, random);
    siteNeighbours = sites.indexSites(allowed);
  }

  /** Whether a coarse view would be much smaller than the problem. */
  static boolean wouldHelp(Problem problem) {
    return Math.max(problem.clients().length, problem.allowedSites().length)
        > 4L * size(problem);
  }

  private static double balls(Problem problem) {
    return (double) problem.k() / problem.maxL();
  }

  private static int size(Problem problem) {
    double affordable = Math.sqrt(MOST_DISTANCES / balls(problem));
    double density = Math.max(LEAST_DENSITY, Math.min(DENSITY, affordable));
    return (int) Math.min(1e8, Math.max(LEAST_SIZE, density * balls(problem)));
  }

  /** About how far apart the coarse view's points and sites are. */
  double spacing() {
    return spacing;
  }

  /** All of the problem, thinned, with the outliers in proportion. */
  Scope coarse(int[] centers) {
    long outliers = (long) problem.outliers() * basePoints.length / problem.clients().length;

    return new Scope(Ranking.union(basePoints), Ranking.union(baseSites, centers), (int) outliers);
  }

  /**
   * The coarse view, with more sites within {@code step} of the centers, and more of the points
   * that such a move could leave unserved.
   */
  Scope closeUp(Evaluation placement, double step, int[] hardPoints, Work work) {
    int[] centers = placement.centers();
    int[] sites =
        Ranking.union(siteNeighbours == null ? baseSites : sitesNear(centers, step, work), centers);
    if (problem.clients().length <= Integer.getInteger("all", 4) * basePoints.length
        && problem.outliers() <= MOST_WAIVERS) {
      return new Scope(problem.clients(), sites, problem.outliers());
    }
    double threshold =
        placement.max() - Double.parseDouble(System.getProperty("rim", "1.7")) * step;
    int[] rim =
        Arrays.stream(problem.clients()).filter(p -> placement.distance(p) >= threshold).toArray();
    rim = Ranking.falling(rim, placement::distance);
    work.spend(8L * problem.clients().length + 100L * rim.length);
    int most = Math.max(SAMPLE_SIZE, 2 * size(problem));
    Space points = pointsForNets();
    rim =
        points == null
            ? Ranking.first(rim, most + problem.outliers())
            : new Net(points, rim, null, work).thin(step / 4, most);
    // All but the nearest outliers are taken to stay outliers.
    int waivers = Math.min(problem.outliers(), MOST_WAIVERS);
    var given = new BitSet();
    Arrays.stream(Ranking.falling(placement.outliers(), placement::distance))
        .limit(problem.outliers() - waivers)
        .forEach(given::set);
    int[] clients =
        Arrays.stream(Ranking.union(basePoints, rim, hardPoints))
            .filter(point -> !given.get(point))
            .toArray();
    return new Scope(clients, sites, waivers);
  }

  private int[] sitesNear(int[] centers, double step, Work work) {
    var near = new IntList();
    var hits = new Hits();
    int indexed = problem.allowedSites().length;
    for (int i = 0; siteNeighbours != null && i < centers.length && !work.hasExpired(); i++) {
      siteNeighbours.within(centers[i], step, hits);
      work.spendOnQuery(problem.space(), indexed, hits.size());
      if (hits.size() < NEARBY_SITES) {
        siteNeighbours.nearest(centers[i], NEARBY_SITES, null, hits);
        work.spendOnQuery(problem.space(), indexed, 4 * hits.size());
      }
      Arrays.stream(Ranking.sample(hits.items(), NEARBY_SITES, random)).forEach(near::add);
    }
    return near.toArray();
  }

  /** Null if points must be sampled: a net would hide how many of them an outlier stands for. */
  private @Nullable Space pointsForNets() {
    Space space = problem.space();
    return problem.outliers() == 0 && space.hasLocalQueries() ? space.betweenPoints() : null;
  }
}
