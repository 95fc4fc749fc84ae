package io.holdfast.engine.report;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import java.util.Optional;

/** Notices backups that stand so close together that one flood or power cut would take them all. */
final class CloseBackups {
  /** Of the mean l-th trip, or of the distance to the next group of centers if that is longer. */
  private static final double CLOSE = 0.15;

  /** A pair or two among many centers is no pattern. */
  private static final double SHARE_OF_CENTERS = 0.25;

  private CloseBackups() {}

  /** A caller who gave zones or {@code minSeparation} has thought of this, and is not told. */
  static Optional<Warning> warning(Problem problem, Evaluation placement, Parallel parallel) {
    int l = problem.maxL();
    if (l < 2 || problem.zones() != null || problem.minSeparation() > 0) {
      return Optional.empty();
    }
    int[] centers = placement.centers();
    int[] points = problem.space().sitesArePoints() ? centers : new int[] {0};
    Space between = problem.space().restrict(points, centers).betweenSites();
    if (between == null) {
      return Optional.empty();
    }
    NearestTable nearest = between.nearest(Indices.upTo(centers.length), null, l + 1, parallel);
    double meanTrip = meanLastTrip(problem, placement);
    int close = 0;
    int first = -1;
    int second = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centers.length; i++) {
      int rank = nearest.site(i, 0) == i ? 1 : 0;
      double distance = nearest.distance(i, rank);
      double nextGroup = nearest.site(i, l) < 0 ? 0 : nearest.distance(i, l);
      if (distance <= CLOSE * Math.max(meanTrip, nextGroup)) {
        close++;
        if (distance < least) {
          least = distance;
          first = centers[i];
          second = centers[nearest.site(i, rank)];
        }
      }
    }
    if (close < Math.max(2, SHARE_OF_CENTERS * centers.length)) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "backups-close-together",
            "%d of the %d centers stand very close to another, such as '%s' and '%s'. One local failure could take a center and its backup. Give each site a 'zone', or set 'minSeparation'.%s"
                .formatted(
                    close,
                    centers.length,
                    problem.names().site(first),
                    problem.names().site(second),
                    everydayAdvice(problem))));
  }

  /** Centers pair up because nobody pays for the first trip. */
  private static String everydayAdvice(Problem problem) {
    if (problem.objective() == Objective.CENTER) {
      return " To spread the centers for everyday travel, use /ftm with 'failureProbability' and 'maxDistance'.";
    }
    return problem.cost().chargesLastTripOnly()
        ? " Or set 'failureProbability', such as 0.05, so that everyday travel counts too."
        : " Or let everyday travel count for more, with a low 'failureProbability'.";
  }

  private static double meanLastTrip(Problem problem, Evaluation placement) {
    double sum = 0;
    double weight = 0;
    for (int point : problem.clients()) {
      weight += problem.weight(point);
      if (placement.pays(point) && placement.distance(point) <= placement.max()) {
        sum += problem.weight(point) * placement.distance(point);
      }
    }
    return sum / weight;
  }
}
