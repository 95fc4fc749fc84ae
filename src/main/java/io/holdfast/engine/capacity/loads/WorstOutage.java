package io.holdfast.engine.capacity.loads;

import java.util.Arrays;
import java.util.List;

/**
 * The outage that hands one center the most demand, by branch and bound over the zones.
 *
 * <p>Bound: share each handover's demand among its zones that are still up. Taking down r more
 * zones then adds no more than the r largest shares.
 *
 * <p>The problem holds densest subgraph, so for a very large l the search gives up, and answers
 * with its bound: a load is never put too low.
 */
final class WorstOutage {
  private static final long MOST_STEPS = 20_000_000;

  /** What setting up takes for each handover, in steps. */
  private static final int SETUP = 8;

  private static final byte UNDECIDED = 0;
  private static final byte DOWN = 1;
  private static final byte UP = 2;

  private final List<Handover> handovers;

  /** The zones that matter. Below, a zone is its position here. */
  private int[] zones;

  private int zoneCount;
  private final int[][] needs;
  private final byte[] states;
  private final double[] shares;
  private byte[] worstStates;
  private double demand = -1;
  private long steps;
  private boolean exact = true;

  /** Searches the outages of at most so many zones, among which are the given ones. */
  WorstOutage(List<Handover> handovers, int[] given, int mostDown) {
    this.handovers = handovers;
    zones = Arrays.copyOf(given, given.length + 8);
    zoneCount = given.length;
    needs = new int[handovers.size()][];
    for (int i = 0; i < needs.length; i++) {
      needs[i] = positionsOf(handovers.get(i).zones);
    }
    steps = (long) SETUP * (needs.length + 1);
    states = new byte[zoneCount];
    shares = new double[zoneCount];
    Arrays.fill(states, 0, given.length, DOWN);
    worstStates = states;
    branch(mostDown - given.length);
  }

  double demand() {
    return demand;
  }

  int[] zones() {
    int[] down = new int[zoneCount];
    int count = 0;
    for (int zone = 0; zone < zoneCount; zone++) {
      if (worstStates[zone] == DOWN) {
        down[count++] = zones[zone];
      }
    }
    return Arrays.copyOf(down, count);
  }

  boolean isExact() {
    return exact;
  }

  long steps() {
    return steps;
  }

  private int[] positionsOf(int[] wanted) {
    int[] positions = new int[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      int at = 0;
      while (at < zoneCount && zones[at] != wanted[i]) {
        at++;
      }
      if (at == zoneCount) {
        zones = at < zones.length ? zones : Arrays.copyOf(zones, 2 * at);
        zones[zoneCount++] = wanted[i];
      }
      positions[i] = at;
    }
    return positions;
  }

  private void branch(int left) {
    double handed = tally(left);
    if (handed > demand) {
      demand = handed;
      worstStates = states.clone();
    }
    int next = largestShare();
    double bound = handed;
    for (int i = 0, zone = next; i < left && zone >= 0; i++, zone = largestShare()) {
      bound += shares[zone];
      shares[zone] = 0;
    }
    if (bound <= demand) {
      return;
    }
    if (steps > MOST_STEPS) {
      demand = bound;
      exact = false;
      return;
    }
    states[next] = DOWN;
    branch(left - 1);
    // The last zone's share is all that it adds, so the largest is the best.
    if (left > 1) {
      states[next] = UP;
      branch(left);
    }
    states[next] = UNDECIDED;
  }

  /** Returns the demand that is handed over already, and shares out what still may be. */
  private double tally(int left) {
    Arrays.fill(shares, 0);
    double handed = 0;
    for (int i = 0; i < needs.length; i++) {
      int missing = 0;
      for (int zone : needs[i]) {
        missing += states[zone] == DOWN ? 0 : states[zone] == UP ? left + 1 : 1;
      }
      steps += needs[i].length;
      if (missing == 0) {
        handed += handovers.get(i).demand;
      } else if (missing <= left) {
        for (int zone : needs[i]) {
          shares[zone] += states[zone] == DOWN ? 0 : handovers.get(i).demand / missing;
        }
      }
    }
    return handed;
  }

  /** The zone with the largest share, or -1 if none has any. */
  private int largestShare() {
    int largest = -1;
    for (int zone = 0; zone < zoneCount; zone++) {
      if (shares[zone] > (largest < 0 ? 0 : shares[largest])) {
        largest = zone;
      }
    }
    return largest;
  }
}
