package io.holdfast.engine;

import io.holdfast.engine.model.Slack;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How well a placement serves its clients, and what it takes to do so.
 *
 * @param trips element j: the trips to the clients' centers of rank j, counted from 0
 * @param covered in a cover, element j: the share of the weight with j + 1 centers in the radius
 * @param openingCost the sum of the centers' opening costs, if the problem has any
 * @param room with capacities, what each center can hold and may have to
 */
public record Service(
    List<Trip> trips,
    double @Nullable [] covered,
    @Nullable Double openingCost,
    @Nullable Room room) {

  /**
   * The trips of one rank, over the clients that pay, are no outliers and have a center of that
   * rank. The mean is weighted. Both are infinite if there is no such client.
   */
  public record Trip(double mean, double max) {}

  /**
   * For each center, by rising site index.
   *
   * @param capacities infinite for no limit
   * @param peakLoads the most demand that the reserve can bring it
   */
  public record Room(double[] capacities, double[] peakLoads) {
    /** The positions of the centers whose peak load is above their capacity. */
    public int[] overloaded() {
      return IntStream.range(0, capacities.length)
          .filter(i -> peakLoads[i] > Slack.atMost(capacities[i]))
          .toArray();
    }
  }
}
