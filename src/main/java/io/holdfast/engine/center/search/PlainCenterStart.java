package io.holdfast.engine.center.search;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.Radii;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A start for large {@code l}, where single swaps move a group of centers only slowly: searches for
 * {@code k / l} plain centers, and opens the {@code l} sites nearest to each.
 */
public final class PlainCenterStart {
  private static final int LEAST_SIZE = 4;

  private PlainCenterStart() {}

  public static boolean suits(Problem problem) {
    return problem.minL() >= LEAST_SIZE
        && count(problem) > 0
        && !problem.constraints().sitesCompete()
        && !problem.constraints().isKFree()
        && problem.space().betweenSites() != null;
  }

  /** A placement of k sites, which may be worse than the start or not even of finite cost. */
  public static Scored place(Problem problem, Scored start, SplittableRandom random, Work work) {
    Problem plain =
        problem
            .plain(problem.space(), count(problem))
            .forbidden(
                IntStream.range(0, problem.siteCount()).filter(problem::isForbidden).toArray())
            .outliers(problem.outliers())
            .build();
    Scored first = Radii.score(plain, Selection.sample(start.centers(), plain.k(), random), work);
    Space between = problem.space().betweenSites();
    if (between == null || Double.isInfinite(first.cost())) {
      return start;
    }
    RadiusSearch search = RadiusSearch.of(plain, first, start.cost(), work.left(), random, work);
    search.run(0, work);
    search.finish(work);

    var centers = new CenterSlots(problem, problem.allowedSites());
    centers.addWhatFits(problem.required(), work);
    SiteIndex sites = between.indexSites(problem.allowedSites());
    var hits = new Hits();
    for (int site : search.best().centers()) {
      sites.nearest(site, problem.maxL(), problem.zones(), hits);
      centers.addWhatFits(hits.items(), work);
    }
    centers.addWhatFits(start.centers(), work);
    return Radii.score(problem, centers.toArray(), work);
  }

  private static int count(Problem problem) {
    return (problem.k() - problem.required().length) / problem.maxL();
  }
}
