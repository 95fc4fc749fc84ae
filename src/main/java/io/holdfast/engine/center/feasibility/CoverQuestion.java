package io.holdfast.engine.center.feasibility;

import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.center.subproblem.ViolationFinder;
import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Is there an allowed set of {@code least} to k centers that serves the clients within a radius?
 *
 * @param radius with its slack; infinite if clients may go without centers
 * @param radiusField the request field that set the radius, or null if any finite distance will do
 */
public record CoverQuestion(
    Problem problem, int least, double radius, @Nullable String radiusField) {

  /** For any placement of finite cost. */
  public static CoverQuestion feasible(Problem problem) {
    Cost cost = problem.cost();
    String field = cost.hasMaxDistance() ? "maxDistance" : null;
    return new CoverQuestion(problem, problem.constraints().minK(), cost.longestTrip(), field);
  }

  /** For any number of centers up to k, within the caller's radius. */
  public static CoverQuestion within(Problem problem, double radius) {
    int least = Math.max(Math.max(problem.l(), problem.maxL()), problem.required().length);
    return new CoverQuestion(problem, least, 0, "radius").withRadius(radius);
  }

  /** The same within another limit, to which it adds the slack. */
  CoverQuestion withRadius(double limit) {
    double loose = Math.min(ViolationFinder.EVERYWHERE, Slack.atMost(limit));
    return new CoverQuestion(problem, least, loose, radiusField);
  }

  CoverQuestion with(Problem.Builder changed) {
    return new CoverQuestion(changed.build(), least, radius, radiusField);
  }

  /** The same for exactly this many centers. */
  CoverQuestion withCount(int count) {
    return new CoverQuestion(problem.toBuilder().k(count).build(), count, radius, radiusField);
  }

  /** Only what is asked of the centers themselves: every point is an outlier. */
  CoverQuestion withoutClients() {
    Problem apart = problem.toBuilder().outliers(problem.pointCount()).build();
    return new CoverQuestion(apart, least, ViolationFinder.EVERYWHERE, null);
  }

  boolean hasFixedCount() {
    return least == problem.k() && !"radius".equals(radiusField);
  }

  /** The least radius within which these centers serve the clients. */
  double radiusOf(int[] centers, Work work) {
    return new ViolationFinder(problem, Subproblem.whole(problem)).measure(centers, work);
  }
}
