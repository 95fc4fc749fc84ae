package io.holdfast.engine;

import io.holdfast.engine.model.Warning;
import java.util.List;

/**
 * The score of a given placement, and its failure report. Failed centers count as absent in all of
 * it. A <em>trip</em> is a client's distance to the first center of its list that is up. Without
 * given lists or capacities, that is the nearest.
 *
 * @param placement the centers that are up; its max and sum are infinite if a client is left with
 *     fewer than l of them
 * @param failed the centers that are down, rising
 * @param levels element i: the trips when each client's first i centers (with zones: their zones)
 *     are down, for i up to l - 1
 * @param centerLosses one for each center that is up, by rising site index
 * @param zoneLosses one for each of the caller's zones that has a center up
 */
public record Assessment(
    Placement placement,
    int[] failed,
    List<Trips> levels,
    List<Loss> centerLosses,
    List<Loss> zoneLosses,
    List<Warning> warnings)
    implements Outcome {

  /**
   * The trips of the clients that still reach a center. The mean and the percentiles are weighted.
   * All are infinite if no client does.
   *
   * @param unserved how many clients reach none
   */
  public record Trips(
      double max, double mean, double p50, double p90, double p95, double p99, int unserved) {}

  /**
   * What it costs to lose one center, or one zone.
   *
   * @param subject the center's site index, or the zone's number
   * @param load the weight whose list it leads
   * @param points how many clients that is
   * @param unserved how many of those then have no center
   * @param worstTrip the longest trip of any client that is still served afterwards
   * @param addedDistance by how much the weighted sum of those clients' trips grows
   * @param takeovers the centers that take its load, the largest share first
   */
  public record Loss(
      int subject,
      double load,
      int points,
      int unserved,
      double worstTrip,
      double addedDistance,
      List<Takeover> takeovers) {}

  /** The weight that moves to the center at this site. */
  public record Takeover(int site, double load) {}
}
