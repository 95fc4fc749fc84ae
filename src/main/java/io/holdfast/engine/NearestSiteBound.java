package io.holdfast.engine;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The cost with every site open, which no placement beats. It needs no premise. It stays a bound
 * when clients are left out, so a very large input is only sampled, and an expiry only weakens it.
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
        space.hasCheapDistances() && space.hasLocalQueries()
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
    int largestThatCounts = payments.length - 1 - Obstacles.mayGoWithout(problem);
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
              IntToDoubleFunction atRank =
                  rank -> rank < hits.size() ? hits.distance(rank) : Double.POSITIVE_INFINITY;
              for (int i = from; i < to; i++) {
                index.nearest(clients[i], problem.l(clients[i]), problem.zones(), hits);
                payments[i] = payment(problem, clients[i], atRank);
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
    Arrays.setAll(payments, i -> payment(problem, clients[i], rank -> nearest.distance(i, rank)));
    return payments;
  }

  private static double payment(Problem problem, int client, IntToDoubleFunction distanceAtRank) {
    int l = problem.l(client);
    double payment = 0;
    for (int rank = problem.charge() == Charge.ALL ? 0 : l - 1; rank < l; rank++) {
      payment += distanceAtRank.applyAsDouble(rank);
    }
    return payment;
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
