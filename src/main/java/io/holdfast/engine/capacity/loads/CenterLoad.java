package io.holdfast.engine.capacity.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The demand that one center can get. Some comes whatever happens. The rest is handed over when all
 * the zones that stand before the center in a client's list are down.
 *
 * <p>Those zones are passed as the first {@code rank} entries of an array, in any order.
 */
public final class CenterLoad {
  private final int mostDown;
  private final List<Handover> handovers = new ArrayList<>(0);
  private double steady;
  private int steadyClients;

  /** No outage hands over more. Unless it is stale, one hands over this much. */
  private double mostHanded;

  private boolean stale;
  private boolean exact = true;
  private long steps;

  /** An empty center, in a system that must bear the loss of so many zones at once. */
  public CenterLoad(int mostDown) {
    this.mostDown = mostDown;
  }

  public void add(int[] before, int rank, double demand) {
    if (rank == 0) {
      steady += demand;
      steadyClients++;
      return;
    }
    Handover handover = Handover.find(handovers, before, rank);
    if (handover == null) {
      handover = new Handover(Arrays.copyOf(before, rank));
      handovers.add(handover);
    }
    handover.demand += demand;
    handover.clients++;
    mostHanded = mostDown == 1 ? Math.max(mostHanded, handover.demand) : mostHanded + demand;
    stale |= mostDown > 1;
  }

  /** Takes back what {@link #add} was given. */
  public void remove(int[] before, int rank, double demand) {
    if (rank == 0) {
      // Counting the clients keeps rounding errors from outliving them.
      steady = --steadyClients == 0 ? 0 : steady - demand;
      return;
    }
    Handover handover = Handover.find(handovers, before, rank);
    if (handover != null) {
      stale |= mostDown > 1 || handover.demand >= mostHanded;
      handover.demand -= demand;
      if (--handover.clients == 0) {
        handovers.remove(handover);
      }
    }
  }

  /** The most demand that any outage brings. */
  public double peak() {
    if (stale) {
      mostHanded = mostDown == 1 ? largestHandover() : search(new int[0], 0).demand();
      stale = false;
    }
    return steady + mostHanded;
  }

  /** At least the peak, and known at once. */
  public double ceiling() {
    return steady + mostHanded;
  }

  /** The most demand that an outage brings in which these zones are down. */
  public double peakWith(int[] before, int rank) {
    if (rank == 0) {
      return peak();
    }
    return rank == mostDown ? during(before, rank) : steady + search(before, rank).demand();
  }

  /** The demand while exactly these zones are down. */
  public double during(int[] down, int count) {
    double load = steady;
    for (int i = 0; i < handovers.size(); i++) {
      Handover handover = handovers.get(i);
      load += handover.happensIn(down, count) ? handover.demand : 0;
    }
    steps += handovers.size();
    return load;
  }

  /**
   * How far the center is from holding, and 0 if it does. Where single failures count, each one
   * that overloads it adds its part, so that mending any of them shows.
   */
  public double excess(double room) {
    if (ceiling() <= room) {
      return 0;
    }
    if (mostDown != 1) {
      return Math.max(0, peak() - room);
    }
    double spare = Math.max(0, room - steady);
    double excess = Math.max(0, steady - room);
    for (int i = 0; i < handovers.size(); i++) {
      excess += Math.max(0, handovers.get(i).demand - spare);
    }
    return excess;
  }

  /** Some outages that bring more than the room: the worst, and that of each single handover. */
  public List<int[]> overloadingOutages(double room) {
    var outages = new ArrayList<int[]>();
    if (peak() <= room) {
      return outages;
    }
    if (mostDown != 1 || handovers.isEmpty()) {
      outages.add(search(new int[0], 0).zones());
    }
    for (Handover handover : handovers) {
      if (handover.zones.length == mostDown && during(handover.zones, mostDown) > room) {
        outages.add(handover.zones);
      }
    }
    return outages;
  }

  /** False once there were too many outages to try, so that a peak may have been put too high. */
  public boolean isExact() {
    return exact;
  }

  /** How many handovers were looked at since the last call, for counting work. */
  public long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  private double largestHandover() {
    double largest = 0;
    for (int i = 0; i < handovers.size(); i++) {
      largest = Math.max(largest, handovers.get(i).demand);
    }
    return largest;
  }

  private WorstOutage search(int[] down, int count) {
    var worst = new WorstOutage(handovers, Arrays.copyOf(down, count), mostDown);
    exact &= worst.isExact();
    steps += worst.steps();
    return worst;
  }
}
