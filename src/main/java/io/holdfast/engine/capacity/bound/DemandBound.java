package io.holdfast.engine.capacity.bound;

import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares all demand with all room, wherever they are. While j zones are down, the clients that
 * have more than j centers must fit in the others. A dedicated reserve must also hold each demand l
 * times. The largest demands are left out for as many clients as may go without centers.
 */
public final class DemandBound {
  /**
   * Demand that does not fit.
   *
   * @param down how many centers or zones are down
   * @param heldAtEach whether the demand counts once for each of a client's centers
   */
  public record Shortfall(double demand, double room, int down, boolean heldAtEach) {}

  private final Problem problem;
  private final Capacities capacities;

  /** Element j: the demands of the clients with more than j centers, as rising running totals. */
  private final double[][] outlasting;

  /** The same for each demand times its l. */
  private final double[] held;

  /** The required sites, and then the others by falling capacity. */
  private final int[] roomiest;

  public DemandBound(Problem problem) {
    this.problem = problem;
    capacities = Outages.capacitiesOf(problem);
    double[] demand = capacities.demand();
    int[] clients = problem.cost().allowsShortLists() ? new int[0] : problem.clients();
    outlasting = new double[problem.maxL()][];
    for (int j = 0; j < outlasting.length; j++) {
      int down = j;
      IntStream staying = Arrays.stream(clients).filter(point -> problem.l(point) > down);
      outlasting[j] =
          j > 0 && j < problem.minL()
              ? outlasting[0]
              : runningTotals(staying.mapToDouble(point -> demand[point]).toArray());
    }
    held =
        runningTotals(Arrays.stream(clients).mapToDouble(p -> demand[p] * problem.l(p)).toArray());
    IntStream others =
        Arrays.stream(problem.allowedSites())
            .filter(site -> !problem.isRequired(site))
            .boxed()
            .sorted((a, b) -> Double.compare(capacities.capacity()[b], capacities.capacity()[a]))
            .mapToInt(site -> site);
    roomiest = IntStream.concat(Arrays.stream(problem.required()), others).toArray();
  }

  /** No fewer centers hold the demand. It is above the number of sites if all of them do not. */
  public int leastK() {
    int low = Math.max(problem.maxL(), problem.required().length);
    int high = roomiest.length + 1;
    while (low < high) {
      int k = (low + high) >>> 1;
      if (ofAny(k) == null) {
        high = k;
      } else {
        low = k + 1;
      }
    }
    return low;
  }

  /** Why no k centers hold the demand, or null if some may. */
  public @Nullable Shortfall ofAny(int k) {
    int[] sites = Arrays.copyOf(roomiest, Math.min(k, roomiest.length));
    double[] rooms = Arrays.stream(sites).mapToDouble(s -> capacities.capacity()[s]).toArray();
    double[] roomLeft = roomLeft(rooms);
    if (problem.zones() != null) {
      double[] ofAllSites = roomLeft(roomsOfZones(roomiest));
      int zones = (int) Arrays.stream(roomiest).map(problem::zone).distinct().count();
      for (int down = 1; down < roomLeft.length; down++) {
        // The largest zones hold no less than their even share.
        double evenShare = down < zones ? roomLeft[0] * (zones - down) / zones : 0;
        roomLeft[down] = Math.min(roomLeft[down], Math.min(ofAllSites[down], evenShare));
      }
    }
    return shortfall(roomLeft, sites.length);
  }

  /** Why these centers do not hold the demand, or null if they may. */
  public @Nullable Shortfall of(int[] centers) {
    return shortfall(roomLeft(roomsOfZones(centers)), centers.length);
  }

  private @Nullable Shortfall shortfall(double[] roomLeft, int k) {
    int spared = problem.outliers() + (problem.centersAreClients() ? 0 : k);
    if (Outages.isDedicated(problem) && without(spared, held) > Slack.atMost(roomLeft[0])) {
      return new Shortfall(without(spared, held), roomLeft[0], 0, problem.maxL() > 1);
    }
    for (int down = roomLeft.length - 1; down >= 0; down--) {
      double demand = without(spared, outlasting[down]);
      if (demand > Slack.atMost(roomLeft[down])) {
        return new Shortfall(demand, roomLeft[down], down, false);
      }
    }
    return null;
  }

  /** Element j: the sum of all rooms but the j largest. */
  private double[] roomLeft(double[] rooms) {
    double[] totals = runningTotals(rooms);
    return IntStream.range(0, problem.maxL()).mapToDouble(down -> without(down, totals)).toArray();
  }

  private double[] roomsOfZones(int[] sites) {
    Map<Integer, Double> rooms = new HashMap<>();
    for (int site : sites) {
      rooms.merge(problem.zone(site), capacities.capacity()[site], Double::sum);
    }
    return rooms.values().stream().mapToDouble(room -> room).toArray();
  }

  private static double without(int largest, double[] runningTotals) {
    return largest >= runningTotals.length ? 0 : runningTotals[runningTotals.length - 1 - largest];
  }

  private static double[] runningTotals(double[] amounts) {
    Arrays.sort(amounts);
    for (int i = 1; i < amounts.length; i++) {
      amounts[i] += amounts[i - 1];
    }
    return amounts;
  }
}
