package io.holdfast.engine.median.bound;

import io.holdfast.engine.median.aggregation.ClientSample;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A lower bound for any problem whose menus do not fit in memory at once. The clients are dealt
 * into parts, and each part may have centers of its own, which can only lower the total. So the
 * parts' bounds add up to a bound, and so do those of only some parts.
 */
final class PartitionBound {
  /** With fewer clients for each group of centers, a part is served far better than the whole. */
  private static final int FEWEST_CLIENTS = 8;

  private static final double ENTRIES_PER_PART = 0.6 * MedianBound.MOST_ENTRIES;
  private static final double WORK_PER_ENTRY = 70;
  private static final double SAFETY = 1 - 1e-9;

  private final Problem problem;
  private final int parts;
  private final double workPerPart;
  private int done;
  private double sum;

  PartitionBound(Problem problem) {
    this.problem = problem;
    int clients = problem.clients().length;
    int sites = problem.allowedSites().length;
    double each = sites * Math.min(1, 2.0 * problem.maxL() / problem.k());
    parts = (int) Math.min(clients, Math.max(2, Math.ceil(clients * each / ENTRIES_PER_PART)));
    double query = SumWork.ofQuery(problem.space(), sites, (int) each);
    workPerPart = (double) clients / parts * (2000 + query + WORK_PER_ENTRY * each);
  }

  /** The work that all parts take; infinite if they are too small to be of use. */
  double work() {
    double clients = (double) problem.clients().length / parts;
    boolean useful = clients * problem.minL() >= (double) FEWEST_CLIENTS * problem.k();
    return useful ? parts * workPerPart : Double.POSITIVE_INFINITY;
  }

  /** Bounds more parts, and returns the bound so far. */
  double advance(int[] centers, Work work) {
    for (; done < parts && !work.isDone(); done++) {
      int[] points =
          IntStream.range(0, problem.clients().length)
              .filter(this::isInNextPart)
              .map(i -> problem.clients()[i])
              .toArray();
      double[] weights = Arrays.stream(points).mapToDouble(problem::weight).toArray();
      if (points.length > 0) {
        Problem part =
            new ClientSample(points, weights).applyTo(problem, Indices.upTo(problem.siteCount()));
        var placement = new Scored(centers, Evaluation.of(part, centers, work.parallel()).sum());
        sum += MedianBound.ofPart(SumObjective.of(part), placement, workPerPart, work.budget());
      }
      work.spend(workPerPart);
    }
    return sum * SAFETY;
  }

  /** Multiples of the golden ratio spread evenly, and fall in step with no order of the input. */
  private boolean isInNextPart(int client) {
    return (int) ((Integer.toUnsignedLong(client * 0x9E3779B9) * parts) >>> 32) == done;
  }
}
