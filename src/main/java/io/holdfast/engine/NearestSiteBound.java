package io.holdfast.engine;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cost with every site open, which no placement beats. It needs no premise. It stays a bound
 * when clients are left out, so a very large input is only sampled.
 */
final class NearestSiteBound {
  /** Nanoseconds of counted work. */
  private static final double WORK = 3e7;

  private static final double NANOS_PER_NEIGHBOUR = 400;

  private NearestSiteBound() {}

  /** The given points are looked at even in a sample, as the likeliest to be remote. */
  static double of(Problem problem, int[] remote, Parallel parallel) {
    int[] clients = sample(problem, remote);
    NearestTable nearest =
        problem
            .space()
            .restrict(clients, Indices.upTo(problem.siteCount()))
            .nearest(problem.allowedSites(), problem.zones(), problem.maxL(), parallel);
    double[] payments = new double[clients.length];
    double sum = 0;
    for (int i = 0; i < clients.length; i++) {
      int l = problem.l(clients[i]);
      for (int rank = problem.charge() == Charge.ALL ? 0 : l - 1; rank < l; rank++) {
        payments[i] += nearest.distance(i, rank);
      }
      sum += problem.weight(clients[i]) * payments[i];
    }
    if (problem.objective() == Objective.MEDIAN) {
      return sum;
    }
    Arrays.sort(payments);
    int largestThatCounts = payments.length - 1 - Obstacles.mayGoWithout(problem);
    return largestThatCounts < 0 ? 0 : payments[largestThatCounts];
  }

  private static int[] sample(Problem problem, int[] remote) {
    Space space = problem.space();
    int[] clients = problem.clients();
    double nanosPerClient =
        space.hasLocalQueries()
            ? NANOS_PER_NEIGHBOUR * problem.maxL()
            : space.distanceCost() * problem.siteCount();
    int size = (int) Math.max(1, WORK / nanosPerClient);
    // A network answers for all its points in one search.
    if (size >= clients.length || !space.hasCheapDistances()) {
      return clients;
    }
    return IntStream.concat(
            Arrays.stream(remote).filter(problem::isClient).limit(size),
            IntStream.range(0, size).map(i -> clients[(int) ((long) i * clients.length / size)]))
        .sorted()
        .distinct()
        .toArray();
  }
}
