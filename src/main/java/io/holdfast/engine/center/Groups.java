package io.holdfast.engine.center;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import java.util.SplittableRandom;

/**
 * A start for large {@code l}, where single swaps move a group of centers only slowly: searches for
 * {@code k / l} plain centers, and opens the {@code l} sites nearest to each.
 */
final class Groups {
  private static final int LEAST_SIZE = 4;

  private Groups() {}

  static boolean suit(Problem problem) {
    return problem.minL() >= LEAST_SIZE
        && count(problem) > 0
        && problem.minSeparation() <= 0
        && problem.space().betweenSites() != null;
  }

  /** A placement of k sites, which may be worse than the start or not even of finite cost. */
  static Scored place(Problem problem, Scored start, SplittableRandom random, Work work) {
    Problem plain =
        problem.toBuilder()
            .k(count(problem))
            .l(1)
            .pointL(null)
            .zones(null)
            .required()
            .centersAreClients(true)
            .build();
    Scored first = Scored.of(plain, Ranking.sample(start.centers(), plain.k(), random), work);
    Space between = problem.space().betweenSites();
    if (between == null || Double.isInfinite(first.cost())) {
      return start;
    }
    Improver search = Improver.of(plain, first, start.cost(), work.left(), random, work);
    search.run(0, work);
    search.finish(work);

    var centers = new Centers(problem, problem.allowedSites());
    centers.addWhatFits(problem.required(), work);
    SiteIndex sites = between.indexSites(problem.allowedSites());
    var hits = new Hits();
    for (int site : search.best().centers()) {
      sites.nearest(site, problem.maxL(), problem.zones(), hits);
      centers.addWhatFits(hits.items(), work);
    }
    centers.addWhatFits(start.centers(), work);
    return Scored.of(problem, centers.toArray(), work);
  }

  private static int count(Problem problem) {
    return (problem.k() - problem.required().length) / problem.maxL();
  }
}
