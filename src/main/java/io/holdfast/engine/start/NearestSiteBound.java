package io.holdfast.engine.start;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The payments with every site open, which no placement beats. It needs no premise. It stays a
 * bound when clients are left out, so a very large input is only sampled, and an expiry only
 * weakens it.
 */
final class NearestSiteBound {
  /** Nanoseconds of counted work for looking at all clients, and for a sample of them. */
  private static final double WORK = 3e7;

  private static final double SAMPLE_WORK = 2e6;
  private static final double NANOS_PER_NEIGHBOUR = 400;
  private static final int QUERIES_PER_TASK = 512;

  private NearestSiteBound() {}

  /** The given points are looked at even in a sample, as the likeliest to be remote. */
  static double of(Problem problem, int[] remote, Budget budget) {
    Space space = problem.space();
    // A network answers for all its points in one search.
    int[] clients = space.hasCheapDistances() ? sample(problem, remote) : problem.clients();
    double[] payments =
        space.hasSpatialIndex()
            ? oneByOne(problem, clients, budget)
            : allAtOnce(problem, clients, budget);
    if (problem.objective() == Objective.MEDIAN) {
      double sum = 0;
      for (int i = 0; i < clients.length; i++) {
        sum += problem.weight(clients[i]) * payments[i];
      }
      return sum;
    }
    Arrays.sort(payments);
    int largestThatCounts = payments.length - 1 - problem.mostUnserved();
    return largestThatCounts < 0 ? 0 : payments[largestThatCounts];
  }

  private static double[] oneByOne(Problem problem, int[] clients, Budget budget) {
    double[] payments = new double[clients.length];
    SiteIndex index = problem.space().indexSites(problem.allowedSites());
    budget
        .parallel()
        .forRanges(
            clients.length,
            QUERIES_PER_TASK,
            (from, to) -> {
              if (from > 0 && budget.expired()) {
                return;
              }
              var hits = new Hits();
              double[] trips = new double[problem.maxL()];
              for (int i = from; i < to; i++) {
                int l = problem.l(clients[i]);
                index.nearest(clients[i], l, problem.zones(), hits);
                Arrays.setAll(
                    trips, j -> j < hits.size() ? hits.distance(j) : Double.POSITIVE_INFINITY);
                payments[i] = problem.cost().payment(trips, 0, l);
              }
            });
    return payments;
  }

  private static double[] allAtOnce(Problem problem, int[] clients, Budget budget) {
    NearestTable nearest =
        problem
            .space()
            .restrict(clients, Indices.upTo(problem.siteCount()))
            .nearest(problem.allowedSites(), problem.zones(), problem.maxL(), budget.parallel());
    double[] payments = new double[clients.length];
    Arrays.setAll(payments, i -> problem.cost().payment(nearest, i, problem.l(clients[i])));
    return payments;
  }

  private static int[] sample(Problem problem, int[] remote) {
    Space space = problem.space();
    int[] clients = problem.clients();
    double nanosPerClient =
        space.hasLocalQueries()
            ? NANOS_PER_NEIGHBOUR * problem.maxL()
            : space.distanceCost() * problem.siteCount();
    if (clients.length * nanosPerClient <= WORK) {
      return clients;
    }
    int size = (int) Math.max(1, SAMPLE_WORK / nanosPerClient);
    return IntStream.concat(
            Arrays.stream(remote).filter(problem::isClient).limit((long) (WORK / nanosPerClient)),
            IntStream.range(0, size).map(i -> clients[(int) ((long) i * clients.length / size)]))
        .sorted()
        .distinct()
        .toArray();
  }
}
