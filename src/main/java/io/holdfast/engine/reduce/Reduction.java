package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The plain clustering problem, with m = floor(k / l) centers, whose solution gives the anchors.
 */
public final class Reduction {
  private final Problem plain;

  /** The point that each of the plain problem's sites stands for; null if they are the points. */
  private final int @Nullable [] pointOfSite;

  private Reduction(Problem problem, Space space, int @Nullable [] pointOfSite) {
    this.pointOfSite = pointOfSite;
    int groups = Math.max(1, problem.k() / problem.maxL());
    plain = problem.plain(space, Math.min(space.siteCount(), groups)).build();
  }

  public static Reduction of(Problem problem, Parallel parallel) {
    Space between = problem.space().betweenPoints();
    return between == null
        ? byNearestSites(problem, parallel)
        : new Reduction(problem, between, null);
  }

  /** Where distances between points are unknown, a client's nearest site stands in for it. */
  private static Reduction byNearestSites(Problem problem, Parallel parallel) {
    NearestTable nearest = problem.space().nearest(problem.allowedSites(), null, 1, parallel);
    int[] closestClient = new int[problem.siteCount()];
    Arrays.fill(closestClient, -1);
    for (int point : problem.clients()) {
      int site = nearest.site(point, 0) < 0 ? problem.allowedSites()[0] : nearest.site(point, 0);
      int held = closestClient[site];
      if (held < 0 || nearest.distance(point, 0) < nearest.distance(held, 0)) {
        closestClient[site] = point;
      }
    }
    int[] sites =
        Arrays.stream(problem.allowedSites()).filter(site -> closestClient[site] >= 0).toArray();
    Space space = problem.space().restrict(Indices.upTo(problem.pointCount()), sites);
    return new Reduction(problem, space, Indices.pick(closestClient, sites));
  }

  public Problem plain() {
    return plain;
  }

  /** Whether the plain problem's sites are the points, as the proofs need. */
  public boolean isOnPoints() {
    return pointOfSite == null;
  }

  /** The points that these sites of the plain problem stand for. */
  public int[] anchors(int[] sites) {
    return pointOfSite == null ? sites : Indices.pick(pointOfSite, sites);
  }
}
