package io.holdfast.engine.report;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.Assessment.Loss;
import io.holdfast.engine.Assessment.Trips;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Task;
import io.holdfast.engine.capacity.loads.PeakLoads;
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
public final class FailureReport {
  private FailureReport() {}

  public static Assessment assess(Task.Evaluate task, Parallel parallel) {
    Problem problem = task.problem();
    int[] centers = Arrays.stream(task.centers()).sorted().toArray();
    int[] failed = Arrays.stream(task.failed()).sorted().toArray();
    int[] up = Arrays.stream(centers).filter(s -> Arrays.binarySearch(failed, s) < 0).toArray();
    int[] given = task.assignments();
    Evaluation evaluation;
    int[] outliers;
    if (given == null) {
      evaluation = Evaluation.of(problem, up, parallel);
      outliers = evaluation.outliers();
    } else {
      NearestTable lists = GivenLists.measure(problem, centers, given);
      evaluation = Evaluation.ofLists(problem, up, GivenLists.without(failed, lists));
      // A failure shortens lists, but gives nobody else the right to take no room.
      outliers = Evaluation.ofLists(problem, centers, lists).outliers();
    }
    PeakLoads peaks =
        problem.capacities() == null ? null : PeakLoads.of(problem, evaluation, outliers, failed);
    Placement placement =
        Placements.of(problem, evaluation, ServiceFigures.of(problem, evaluation, peaks));
    var warnings = EvaluationWarnings.of(task, evaluation, peaks, parallel);
    return report(problem, evaluation, given != null, placement, failed, warnings, parallel);
  }

  /** The report of a solved plan. It has no warnings: those are the solution's. */
  static Assessment of(Problem problem, Evaluation plan, Parallel parallel) {
    boolean byLists = problem.capacities() != null;
    return report(
        problem, plan, byLists, Placements.of(problem, plan), new int[0], List.of(), parallel);
  }

  /** Clients that go by lists have no center beyond them. Others go to the nearest that is up. */
  private static Assessment report(
      Problem problem,
      Evaluation evaluation,
      boolean byLists,
      Placement placement,
      int[] failed,
      List<Warning> warnings,
      Parallel parallel) {
    int[] up = evaluation.centers();
    NearestTable lists = evaluation.nearest();
    int[] payers = Arrays.stream(problem.clients()).filter(evaluation::pays).toArray();
    List<Trips> levels =
        IntStream.range(0, problem.maxL())
            .mapToObj(down -> trips(problem, payers, lists, down))
            .toList();
    Space space = problem.space();
    NearestTable nextCenters = byLists ? lists : space.nearest(up, null, 2, parallel);
    List<Loss> centerLosses = Losses.of(problem, up, site -> site, nextCenters);
    int[] zones =
        Arrays.stream(up)
            .filter(problem::hasNamedZone)
            .map(problem::zone)
            .sorted()
            .distinct()
            .toArray();
    List<Loss> zoneLosses = List.of();
    if (zones.length > 0) {
      NearestTable nextZones = byLists ? lists : space.nearest(up, problem.zones(), 2, parallel);
      zoneLosses = Losses.of(problem, zones, problem::zone, nextZones);
    }
    return new Assessment(placement, failed, levels, centerLosses, zoneLosses, warnings);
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
}
