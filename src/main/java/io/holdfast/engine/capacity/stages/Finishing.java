package io.holdfast.engine.capacity.stages;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.assignment.Surcharge;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * Tidies what the cost does not see: trips that nobody pays for get shorter, and short lists
 * longer, as far as there is room. No trip gets longer, so the cost does not rise.
 */
public final class Finishing {
  private static final int SPARE_CENTERS = 8;

  private Finishing() {}

  public static void tidy(PlanningData data, BestPlan best, Work work) {
    Problem problem = data.problem();
    Evaluation plan = best.plan();
    if (best.replace(Evaluation.of(problem, plan.centers(), work.parallel()), work)) {
      return;
    }
    Tariff tariff = Tariff.nearest(problem, plan.max());
    Assignment assignment = Assignment.of(data, tariff, plan);
    var chooser = new ListChooser(assignment, data.centersOnly(plan.centers(), work), tariff);
    Surcharge fitting = Surcharge.fitting(assignment);
    for (int point : problem.clients()) {
      if (assignment.length(point) == Assignment.UNSERVED) {
        chooser.reassign(point, fitting, SPARE_CENTERS, work);
      } else {
        chooser.shorten(point, fitting, SPARE_CENTERS, work);
      }
    }
    best.replace(assignment.evaluation(), work);
    // An outlier takes no room. It gets its nearest centers, unless it would then be no outlier.
    Evaluation tidied = best.plan();
    int[] listless =
        Arrays.stream(tidied.outliers()).filter(p -> tidied.nearest().site(p, 0) < 0).toArray();
    if (listless.length > 0) {
      best.replace(BestPlan.withNearestLists(problem, tidied, listless, work), work);
    }
  }
}
