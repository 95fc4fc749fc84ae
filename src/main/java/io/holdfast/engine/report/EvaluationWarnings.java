package io.holdfast.engine.report;

import io.holdfast.engine.Task;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.capacity.loads.PeakLoads;
import io.holdfast.engine.capacity.misfit.Amounts;
import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.NearestTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is wrong with a placement that the caller gave. It is scored all the same. */
final class EvaluationWarnings {
  private final Problem problem;
  private final Evaluation evaluation;
  private final List<Warning> warnings = new ArrayList<>();

  private EvaluationWarnings(Problem problem, Evaluation evaluation) {
    this.problem = problem;
    this.evaluation = evaluation;
  }

  /** The peaks are null if the problem has no capacities. */
  static List<Warning> of(
      Task.Evaluate task, Evaluation evaluation, @Nullable PeakLoads peaks, Parallel parallel) {
    var found = new EvaluationWarnings(task.problem(), evaluation);
    boolean byLists = task.assignments() != null;
    if (peaks != null) {
      found.checkLoads(peaks);
    }
    if (!found.checkLackingCenters(byLists)) {
      CloseBackups.warning(task.problem(), evaluation, parallel).ifPresent(found.warnings::add);
    }
    if (byLists) {
      found.checkOrder();
    }
    found.checkMaxDistance();
    found.checkSpending(task.centers());
    return List.copyOf(found.warnings);
  }

  private void checkLoads(PeakLoads peaks) {
    Capacities capacities = Outages.capacitiesOf(problem);
    int[] centers = evaluation.centers();
    double[] loads = peaks.loads();
    List<Integer> over =
        IntStream.range(0, centers.length)
            .filter(i -> loads[i] > capacities.room(centers[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> capacities.room(centers[i]) - loads[i]))
            .toList();
    if (!over.isEmpty()) {
      int worst = over.get(0);
      warn(
          "centers-overloaded",
          "Centers can get more demand than their 'capacity': %d of %d. '%s' is the farthest over: it holds %s and can get %s. Give 'assignments' that spread the demand, or let a search with 'capacity' find them."
              .formatted(
                  over.size(),
                  centers.length,
                  problem.names().site(centers[worst]),
                  Amounts.text(capacities.capacity()[centers[worst]]),
                  Amounts.text(loads[worst])));
    }
    if (!peaks.exact()) {
      warn(
          "peak-loads-bounded",
          "At this 'l' there are too many outages to try them all. No load is above its 'peakLoad', but some may never reach it.");
    }
  }

  /** Returns whether any client lacks centers. */
  private boolean checkLackingCenters(boolean byLists) {
    int[] lacking = payers(point -> Double.isInfinite(evaluation.distance(point)));
    if (lacking.length > 0 && !(byLists && problem.cost().allowsShortLists())) {
      warn(
          "points-lack-centers",
          "Points that %s fewer than their 'l' %s have no l-th distance: %d in all, such as '%s'."
              .formatted(
                  byLists ? "list" : "reach",
                  problem.zones() == null ? "working centers" : "zones with a working center",
                  lacking.length,
                  problem.names().point(lacking[0])));
    }
    return lacking.length > 0;
  }

  private void checkOrder() {
    NearestTable lists = evaluation.nearest();
    int[] unsorted =
        payers(
            point ->
                IntStream.range(1, lists.depth())
                    .anyMatch(r -> lists.distance(point, r) < lists.distance(point, r - 1)));
    if (unsorted.length > 0) {
      warn(
          "lists-not-nearest-first",
          "Lists in 'assignments' name a center before a nearer one: %d in all, such as that of '%s'. They are scored in the given order."
              .formatted(unsorted.length, problem.names().point(unsorted[0])));
    }
  }

  private void checkMaxDistance() {
    int[] tooFar =
        payers(
            point ->
                Double.isFinite(evaluation.distance(point))
                    && evaluation.distance(point) > problem.cost().longestTrip()
                    && Arrays.binarySearch(evaluation.outliers(), point) < 0);
    if (tooFar.length > 0) {
      warn(
          "max-distance-exceeded",
          "Points have their l-th center beyond 'maxDistance': %d in all, such as '%s' at %s."
              .formatted(
                  tooFar.length,
                  problem.names().point(tooFar[0]),
                  Amounts.text(evaluation.distance(tooFar[0]))));
    }
  }

  /** A center that has failed was still paid for. */
  private void checkSpending(int[] centers) {
    for (SpendingLimit limit : problem.constraints().spendingLimits()) {
      if (limit.allows(centers)) {
        continue;
      }
      String spent = Amounts.text(limit.spentOn(centers));
      if (limit.field().equals("budget")) {
        warn(
            "budget-exceeded", "The centers cost %s to open, more than 'budget'.".formatted(spent));
      } else {
        warn(
            "max-moves-exceeded",
            "The number of centers outside 'start' is %s, more than 'maxMoves'.".formatted(spent));
      }
    }
  }

  private int[] payers(IntPredicate test) {
    return Arrays.stream(problem.clients()).filter(evaluation::pays).filter(test).toArray();
  }

  private void warn(String code, String detail) {
    warnings.add(new Warning(code, detail));
  }
}
