package io.holdfast.engine.median.state;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import java.util.Arrays;

/**
 * What a search charges for a center that a client lacks. Where lists may be short, that is the
 * true cost. Elsewhere it is a penalty of more than a whole feasible placement costs, which only
 * steers the search: {@link SumObjective#cost} has the last word.
 */
final class MissingTrips {
  /** The penalty, in placements' costs for each entry of a list. */
  private static final double PLACEMENTS = 4;

  private final Problem problem;
  private final Cost cost;
  private final double longest;
  private final double penalty;

  /** By l: how much lighter the last rank is than the heaviest. */
  private final double[] lightness;

  MissingTrips(Problem problem, NearestTable lists, int[] centers) {
    this.problem = problem;
    cost = problem.cost();
    longest = Double.MAX_VALUE / (2 * lists.depth());
    lightness = new double[problem.maxL() + 1];
    double leastHeaviest = Double.POSITIVE_INFINITY;
    for (int l = problem.minL(); l <= problem.maxL(); l++) {
      double[] weights = cost.rankWeights(l);
      if (weights.length > 0) {
        double heaviest = Arrays.stream(weights).filter(a -> a > 0).max().orElse(1);
        lightness[l] = cost.allowsShortLists() ? 0 : heaviest - weights[l - 1];
        leastHeaviest = Math.min(leastHeaviest, heaviest);
      }
    }
    penalty = choosePenalty(lists, cost.opening(centers) / leastHeaviest);
  }

  private double choosePenalty(NearestTable lists, double opening) {
    double served = 0;
    double weight = 0;
    double farthest = 0;
    boolean complete = true;
    for (int point : problem.clients()) {
      double distance = lists.distance(point, problem.l(point) - 1);
      weight += problem.weight(point);
      if (distance <= Double.MAX_VALUE) {
        served += problem.weight(point) * distance;
        farthest = Math.max(farthest, distance);
      } else {
        complete = false;
      }
    }
    double payments = cost.isCover() ? weight : complete ? served : weight * farthest;
    return payments + opening > 0 ? PLACEMENTS * lists.depth() * (payments + opening) : weight;
  }

  /** What the missing trip counts as: no less than any trip in the point's list. */
  double trip(int point) {
    return cost.allowsShortLists() ? 1 : Math.min(penalty / problem.weight(point), longest);
  }

  /** How far away the missing center stands in the point's list. */
  double distance(int point) {
    return cost.isCover() ? Double.POSITIVE_INFINITY : trip(point);
  }

  /** Whether {@link #surcharge} is ever more than 0. */
  boolean hasSurcharges() {
    return Arrays.stream(lightness).anyMatch(gap -> gap > 0);
  }

  /**
   * What a unit of weight pays besides if it lacks its l-th center. That rank may weigh little or
   * nothing, and lacking it must still cost the whole penalty.
   */
  double surcharge(int point) {
    return lightness[problem.l(point)] * trip(point);
  }
}
