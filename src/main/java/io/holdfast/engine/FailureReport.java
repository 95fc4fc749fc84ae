package io.holdfast.engine;

import io.holdfast.engine.Assessment.Loss;
import io.holdfast.engine.Assessment.Trips;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scores a given placement, and works out what each failure would cost. */
final class FailureReport {
  private FailureReport() {}

  static Assessment assess(Task.Evaluate task, Parallel parallel) {
    Problem problem = task.problem();
    int[] failed = Arrays.stream(task.failed()).sorted().toArray();
    int[] up =
        Arrays.stream(task.centers())
            .filter(site -> Arrays.binarySearch(failed, site) < 0)
            .sorted()
            .toArray();
    Evaluation evaluation = Evaluation.of(problem, up, parallel);
    int[] payers = Arrays.stream(problem.clients()).filter(evaluation::pays).toArray();
    List<Trips> levels =
        IntStream.range(0, problem.maxL())
            .mapToObj(down -> trips(problem, payers, evaluation.nearest(), down))
            .toList();
    Space space = problem.space();
    List<Loss> centerLosses =
        Losses.of(problem, up, site -> site, space.nearest(up, null, 2, parallel));
    int[] zones =
        Arrays.stream(up)
            .filter(problem::hasNamedZone)
            .map(problem::zone)
            .sorted()
            .distinct()
            .toArray();
    List<Loss> zoneLosses =
        zones.length == 0
            ? List.of()
            : Losses.of(
                problem, zones, problem::zone, space.nearest(up, problem.zones(), 2, parallel));
    List<Warning> warnings = warnings(problem, evaluation, payers, parallel);
    return new Assessment(
        Placement.of(problem, evaluation), failed, levels, centerLosses, zoneLosses, warnings);
  }

  private static Trips trips(Problem problem, int[] payers, NearestTable nearest, int down) {
    int[] served = Arrays.stream(payers).filter(point -> nearest.site(point, down) >= 0).toArray();
    int unserved = payers.length - served.length;
    if (served.length == 0) {
      double none = Double.POSITIVE_INFINITY;
      return new Trips(none, none, none, none, none, none, unserved);
    }
    double[] lengths =
        Arrays.stream(served)
            .mapToDouble(point -> nearest.distance(point, down))
            .sorted()
            .toArray();
    // Equal lengths may share a slot: only the running total up to a length matters.
    double[] weights = new double[lengths.length];
    double sum = 0;
    for (int point : served) {
      double length = nearest.distance(point, down);
      weights[Arrays.binarySearch(lengths, length)] += problem.weight(point);
      sum += problem.weight(point) * length;
    }
    for (int i = 1; i < weights.length; i++) {
      weights[i] += weights[i - 1];
    }
    return new Trips(
        lengths[lengths.length - 1],
        sum / weights[weights.length - 1],
        percentile(50, lengths, weights),
        percentile(90, lengths, weights),
        percentile(95, lengths, weights),
        percentile(99, lengths, weights),
        unserved);
  }

  /** The shortest length within which at least this percentage of the weight is served. */
  private static double percentile(int percent, double[] lengths, double[] weightUpTo) {
    double wanted = percent * weightUpTo[weightUpTo.length - 1];
    int i = 0;
    while (i < lengths.length - 1 && 100 * weightUpTo[i] < wanted) {
      i++;
    }
    return lengths[i];
  }

  private static List<Warning> warnings(
      Problem problem, Evaluation evaluation, int[] payers, Parallel parallel) {
    int[] lacking =
        Arrays.stream(payers)
            .filter(point -> Double.isInfinite(evaluation.distance(point)))
            .toArray();
    if (lacking.length == 0) {
      return CloseBackups.warning(problem, evaluation, parallel).stream().toList();
    }
    return List.of(
        new Warning(
            "points-lack-centers",
            "Points that reach fewer than their 'l' %s have no l-th distance: %d in all, such as '%s'."
                .formatted(
                    problem.zones() == null ? "working centers" : "zones with a working center",
                    lacking.length,
                    problem.names().point(lacking[0]))));
  }
}
