package io.holdfast.engine.center.feasibility;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A number in a request that may stand in the way of every placement.
 *
 * @param asked its value, with any slack
 * @param lifted the question without it
 * @param at the question at another value
 * @param needed the tightest value that some centers keep
 */
record Limit(
    String field,
    double asked,
    CoverQuestion lifted,
    DoubleFunction<CoverQuestion> at,
    ToDoubleFunction<int[]> needed) {

  /** The question's limits, those that a planner would sooner give way on first. */
  static List<Limit> of(CoverQuestion question, Work work) {
    Problem problem = question.problem();
    var limits = new ArrayList<Limit>();
    problem.constraints().spendingLimits().forEach(limit -> limits.add(spending(question, limit)));
    if (problem.minSeparation() > 0) {
      limits.add(separation(question));
    }
    String field = question.radiusField();
    if (field != null) {
      CoverQuestion lifted = question.withRadius(Double.POSITIVE_INFINITY);
      limits.add(
          new Limit(
              field,
              question.radius(),
              lifted,
              question::withRadius,
              centers -> question.radiusOf(centers, work)));
    }
    if (question.hasFixedCount()) {
      limits.add(count(question));
    }
    return limits;
  }

  boolean isWhole() {
    return field.equals("k") || field.equals("maxMoves");
  }

  private static Limit spending(CoverQuestion question, SpendingLimit limit) {
    Problem problem = question.problem();
    DoubleFunction<CoverQuestion> at =
        limit.field().equals("budget")
            ? value -> question.with(problem.toBuilder().budget(value))
            : value -> question.with(problem.toBuilder().maxMoves((int) value));
    CoverQuestion lifted = at.apply(limit.spentOn(problem.allowedSites()));
    return new Limit(limit.field(), limit.limit(), lifted, at, limit::spentOn);
  }

  private static Limit separation(CoverQuestion question) {
    Problem problem = question.problem();
    DoubleFunction<CoverQuestion> at =
        value -> question.with(problem.toBuilder().minSeparation(value));
    double asked = problem.minSeparation();
    return new Limit(
        "minSeparation", asked, at.apply(0), at, centers -> closestPair(problem, centers));
  }

  private static double closestPair(Problem problem, int[] centers) {
    SiteIndex index = Objects.requireNonNull(problem.space().betweenSites()).indexSites(centers);
    var hits = new Hits();
    double closest = problem.minSeparation();
    for (int center : centers) {
      index.nearest(center, 2, null, hits);
      for (int i = 0; i < hits.size(); i++) {
        closest = hits.item(i) == center ? closest : Math.min(closest, hits.distance(i));
      }
    }
    return closest;
  }

  /** More centers may serve everybody, and fewer may fit a budget or a separation. */
  private static Limit count(CoverQuestion question) {
    Problem problem = question.problem();
    Problem any = problem.toBuilder().k(problem.allowedSites().length).build();
    int least = CoverQuestion.within(problem, 0).least();
    return new Limit(
        "k",
        problem.k(),
        new CoverQuestion(any, least, question.radius(), question.radiusField()),
        value -> question.withCount((int) value),
        centers -> centers.length);
  }
}
