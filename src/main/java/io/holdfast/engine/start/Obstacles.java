package io.holdfast.engine.start;

import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Names;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.NearestTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The causes of infeasibility that need no search, each thrown with a message that names it. */
public final class Obstacles {
  private Obstacles() {}

  /** Looks for constraints that clash whatever the points are. */
  public static void checkConstraints(Problem problem) {
    Names names = problem.names();
    Separation separation = Separation.among(problem, problem.required());
    for (int site : problem.required()) {
      int[] conflicts = separation.conflicts(site);
      if (conflicts.length > 0) {
        throw InfeasibleException.proven(
            "minSeparation",
            "The required sites '%s' and '%s' are closer than 'minSeparation' (%s). Lower 'minSeparation', or take one of them out of 'required'."
                .formatted(names.site(site), names.site(conflicts[0]), problem.minSeparation()));
      }
    }
    if (problem.zones() != null && problem.mostUnserved() == 0) {
      checkZones(problem);
    }
  }

  private static void checkZones(Problem problem) {
    int l = problem.maxL();
    long zones = countZones(problem, problem.allowedSites(), l);
    if (zones < l) {
      throw InfeasibleException.proven(
          "l",
          "A point needs centers in %d zones, but the sites that may open lie in only %d. Lower 'l', or add sites in other zones."
              .formatted(l, zones));
    }
    long taken = countZones(problem, problem.required(), l);
    int free = problem.k() - problem.required().length;
    if (taken + free < l) {
      throw InfeasibleException.proven(
          "required",
          "A point needs centers in %d zones, but the required sites lie in %d and leave only %d of 'k' for other zones. Raise 'k', lower 'l', or shorten 'required'."
              .formatted(l, taken, free));
    }
  }

  /** Looks for clients that would lack centers even if every site were open. */
  static void checkReach(Problem problem, Parallel parallel) {
    NearestTable nearest =
        problem.space().nearest(problem.allowedSites(), problem.zones(), problem.maxL(), parallel);
    int[] stranded =
        Arrays.stream(problem.clients())
            .filter(point -> nearest.site(point, problem.l(point) - 1) < 0)
            .toArray();
    if (stranded.length <= problem.mostUnserved()) {
      return;
    }
    int point = stranded[0];
    int l = problem.l(point);
    long reached = IntStream.range(0, l).filter(rank -> nearest.site(point, rank) >= 0).count();
    String kind = problem.zones() == null ? "site" : "zone";
    String cause =
        "Point '%s' reaches %d %s%s%s but needs %d.%s Connect it to more %ss, lower its 'l', or give it weight 0."
            .formatted(
                problem.names().point(point),
                reached,
                kind,
                reached == 1 ? "" : "s",
                problem.allowedSites().length < problem.siteCount() ? " outside 'forbidden'" : "",
                l,
                stranded.length > 1 ? " In all, " + stranded.length + " points reach too few." : "",
                kind);
    throw InfeasibleException.atPoint(point, cause);
  }

  private static long countZones(Problem problem, int[] sites, int atMost) {
    return Arrays.stream(sites).map(problem::zone).distinct().limit(atMost).count();
  }
}
