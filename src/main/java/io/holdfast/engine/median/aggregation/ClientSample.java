package io.holdfast.engine.median.aggregation;

import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Clients drawn at random, rising, each with the weight that it stands for. */
public record ClientSample(int[] points, double[] weights) {
  /**
   * About {@code size} clients, and at least one. Half of them are drawn by weight, and half by
   * what they pay to the centers, if any are given: so a small, remote cluster is not missed.
   */
  public static ClientSample of(
      Problem problem, int[] centers, int size, SplittableRandom random, Work work) {
    int[] clients = problem.clients();
    double[] chances = new double[clients.length];
    if (centers.length > 0) {
      NearestTable nearest = problem.space().nearest(centers, null, 1, work.parallel());
      work.spend(SumWork.ofNearest(problem.space(), centers.length, 1));
      for (int i = 0; i < clients.length; i++) {
        double distance = nearest.distance(clients[i], 0);
        chances[i] = distance <= Double.MAX_VALUE ? problem.weight(clients[i]) * distance : 0;
      }
    }
    double paid = Arrays.stream(chances).sum();
    double weight = Arrays.stream(clients).mapToDouble(problem::weight).sum();
    IntStream.Builder points = IntStream.builder();
    var weights = DoubleStream.builder();
    double due = random.nextDouble();
    for (int i = 0; i < clients.length; i++) {
      double share = problem.weight(clients[i]) / weight;
      double chance = size * (paid > 0 ? (share + chances[i] / paid) / 2 : share);
      chance = size >= clients.length ? 1 : Math.min(1, chance);
      // One draw from each run of clients whose chances add up to 1 spreads the sample evenly.
      due -= chance;
      if (due <= 0 || chance == 1) {
        points.add(clients[i]);
        weights.add(problem.weight(clients[i]) / chance);
        due = Math.max(due, -1) + 0.5 + random.nextDouble();
      }
    }
    work.spend(20.0 * clients.length);
    return new ClientSample(points.build().toArray(), weights.build().toArray());
  }

  /** The problem of these clients and the given sites. A client is then no longer a site. */
  public Problem applyTo(Problem problem, int[] sites) {
    return problem.toBuilder().centersAreClients(true).build().restrict(points, weights, sites);
  }
}
