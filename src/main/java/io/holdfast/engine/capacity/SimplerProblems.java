package io.holdfast.engine.capacity;

import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds first centers by solving a simpler problem with capacities: a sample of the clients where
 * they are many, and a sum in place of a radius. Nothing is proven of them.
 */
final class SimplerProblems {
  private static final int SAMPLE_PER_CENTER = 80;
  private static final int LEAST_SAMPLE = 2000;

  /** A sample pays if the problem is so many times as large. */
  private static final int LEAST_REDUCTION = 6;

  /** With fewer clients for each center, repairs move the centers to the demand soon enough. */
  private static final int LEAST_CLUSTER_FOR_SUM = 40;

  /** At this failure probability, centers stand apart, and so share their backups widely. */
  private static final double SPREADING_CHANCE = 0.05;

  private static final double EFFORT_OF_SUM = 0.25;
  private static final double TIME = 0.35;

  private SimplerProblems() {}

  /** Their centers, or else the known ones, which must be allowed. */
  static int[] centers(Problem problem, int[] known, Relaxation relaxation, Budget budget) {
    if (Openings.areFixed(problem)) {
      return known;
    }
    Budget part = budget.timeShare(TIME).muted();
    int clients = problem.clients().length;
    int size = Math.max(LEAST_SAMPLE, SAMPLE_PER_CENTER * known.length);
    try {
      if (clients / LEAST_REDUCTION >= size && problem.centersAreClients()) {
        return ofSample(problem, known, size, relaxation, part.counted(1));
      }
      if (problem.objective() == Objective.CENTER
          && clients / known.length >= LEAST_CLUSTER_FOR_SUM) {
        return solve(asSum(problem), relaxation, part.counted(EFFORT_OF_SUM));
      }
    } catch (InfeasibleException noneFound) {
      // That says nothing of the problem itself.
    }
    return known;
  }

  /** The centers for a sample of so many clients. */
  static int[] ofSample(
      Problem problem, int[] known, int size, Relaxation relaxation, Budget budget) {
    var random = new SplittableRandom(budget.seed());
    int[] sites = someSites(problem, known, size, random);
    Problem sample = scaledUp(problem, spreadOver(problem.clients(), size, random), sites);
    int[] centers = Indices.pick(sites, solve(sample, relaxation, budget));
    // Where k is free, a sample may miss the client whose l sets the least k.
    return centers.length < problem.constraints().minK() ? known : centers;
  }

  private static int[] solve(Problem simpler, Relaxation relaxation, Budget budget) {
    Plan plan = CapacitatedSearch.solve(simpler, relaxation, List.of(), true, budget, better -> {});
    return plan.evaluation().centers();
  }

  /** The best centers for a radius ignore where the demand is. Those for a sum go there. */
  static Problem asSum(Problem problem) {
    double[] weights = new double[problem.pointCount()];
    Arrays.setAll(weights, point -> problem.isClient(point) ? 1 : 0);
    Problem.Builder sum = problem.toBuilder().objective(Objective.MEDIAN).weights(weights);
    return (Outages.mostDown(problem) > 0 ? sum.failureProbability(SPREADING_CHANCE) : sum).build();
  }

  /** A sample of the sites, with the known centers and those of the start. */
  private static int[] someSites(Problem problem, int[] known, int size, SplittableRandom random) {
    int[] start = Objects.requireNonNullElse(problem.start(), known);
    int[] sample = spreadOver(problem.allowedSites(), Math.max(size, problem.k()), random);
    return Selection.union(sample, known, start);
  }

  /** One item from each of so many runs of equal length; all of them if they are no more. */
  private static int[] spreadOver(int[] items, int count, SplittableRandom random) {
    double run = Math.max(1, items.length / (double) count);
    return IntStream.range(0, Math.min(count, items.length))
        .map(i -> items[random.nextInt((int) (i * run), (int) ((i + 1) * run))])
        .toArray();
  }

  /** The problem on these points and sites, with as much demand as all clients have. */
  private static Problem scaledUp(Problem problem, int[] points, int[] sites) {
    double scale = problem.clients().length / (double) points.length;
    double[] weights = Arrays.stream(points).mapToDouble(p -> scale * problem.weight(p)).toArray();
    Capacities all = Objects.requireNonNull(problem.capacities());
    double[] demands = Indices.pick(all.demand(), points);
    double total = Arrays.stream(Indices.pick(all.demand(), problem.clients())).sum();
    double sampled = Arrays.stream(demands).sum();
    Arrays.setAll(demands, i -> sampled > 0 ? demands[i] / sampled * total : 0);
    return problem.restrict(points, weights, sites).toBuilder()
        .outliers((int) (problem.outliers() / scale))
        .capacities(new Capacities(Indices.pick(all.capacity(), sites), demands, all.reserve()))
        .build();
  }
}
