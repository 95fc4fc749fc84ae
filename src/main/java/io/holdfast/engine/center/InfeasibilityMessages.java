package io.holdfast.engine.center;

import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Puts into words why there is no placement. */
final class InfeasibilityMessages {
  private InfeasibilityMessages() {}

  /** For {@code count} centers that cannot be kept apart, whatever they are to serve. */
  static InfeasibleException crowded(Problem problem, int count, Verdict verdict) {
    List<String> rules = siteRules(problem);
    String cause =
        "%d centers must be at least 'minSeparation' %s apart%s. Lower 'minSeparation' or 'k'."
            .formatted(count, number(problem.minSeparation()), given(rules));
    return of(verdict, "minSeparation", cause);
  }

  /**
   * For clients that cannot all be served.
   *
   * @param demand what was asked, as a clause
   * @param field the field to raise
   */
  static InfeasibleException unserved(
      Problem problem, String demand, String field, Verdict verdict) {
    List<String> rules = siteRules(problem);
    if (problem.zones() != null) {
      rules.add("that a point's centers lie in different zones");
    }
    boolean separated = problem.minSeparation() > 0;
    if (separated) {
      rules.add("'minSeparation' " + number(problem.minSeparation()));
    }
    String spared =
        problem.outliers() == 0 ? "" : ", for all but %d outliers".formatted(problem.outliers());
    String mend = rules.isEmpty() ? "" : ", relax one of these constraints";
    String cause =
        "%s%s%s. Raise '%s', lower 'l'%s or add sites."
            .formatted(demand, spared, given(rules), field, mend);
    return of(verdict, separated ? "minSeparation" : field, cause);
  }

  /** Names the first point that even all sites together would not serve, if it must be served. */
  static void checkEachPoint(Problem problem, double radius, Budget budget) {
    if (problem.outliers() > 0) {
      return;
    }
    NearestTable nearest =
        problem
            .space()
            .nearest(problem.allowedSites(), problem.zones(), problem.maxL(), budget.parallel());
    for (int point : problem.clients()) {
      double needed = nearest.distance(point, problem.l(point) - 1);
      if (needed > radius && (problem.centersAreClients() || problem.isForbidden(point))) {
        String mend =
            Double.isFinite(needed) ? "Raise 'radius' to at least " + number(needed) : "Connect it";
        throw InfeasibleException.atPoint(
            point,
            "Point '%s' has fewer than l = %d %s within 'radius' %s. %s, lower 'l', add sites or allow 'outliers'."
                .formatted(
                    problem.names().point(point),
                    problem.l(point),
                    problem.zones() == null ? "usable sites" : "zones",
                    number(radius),
                    mend));
      }
    }
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static List<String> siteRules(Problem problem) {
    List<String> rules = new ArrayList<>();
    if (problem.required().length > 0) {
      rules.add("the 'required' sites");
    }
    if (problem.allowedSites().length < problem.siteCount()) {
      rules.add("the 'forbidden' sites");
    }
    return rules;
  }

  private static String given(List<String> rules) {
    return rules.isEmpty() ? "" : ", given " + String.join(" and ", rules);
  }

  private static InfeasibleException of(Verdict verdict, String field, String cause) {
    return verdict.isImpossible()
        ? InfeasibleException.proven(field, cause)
        : InfeasibleException.notFound(field, cause + " A longer 'timeLimit' may also help.");
  }
}
