package io.holdfast.engine.capacity.annealing;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.Surcharge;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.work.IndexSet;
import java.util.Arrays;

/**
 * What overloads and unserved clients cost a search that lets them happen: a rate for each unit of
 * demand, times a weight that grows where the trouble persists.
 */
final class Penalties implements Surcharge {
  /** Any overload counts as this share of the mean demand more, or a tiny one would stay. */
  private static final double LEAST_OVERLOAD = 0.1;

  /** One in about so many places in a list is overlooked, so that greedy choices vary. */
  private static final int BETWEEN_BLINKS = 100;

  /** How the weights of centers change at each {@link #adaptWeights}. */
  private static final double GROWTH = 1.1;

  private static final double FADING = 0.98;
  private static final double LEAST_WEIGHT = 0.1;
  private static final double MOST_WEIGHT = 100;

  private final Assignment assignment;
  private final PlanningData data;
  private final double leastOverload;
  private final double[] centerWeights;
  private final double[] clientWeights;
  private final double[] excesses;
  private final IndexSet overloaded;
  private double rate = 1;
  private int untilBlink = BETWEEN_BLINKS;

  Penalties(Assignment assignment) {
    this.assignment = assignment;
    data = assignment.data();
    leastOverload = LEAST_OVERLOAD * data.meanDemand();
    centerWeights = new double[data.problem().siteCount()];
    clientWeights = new double[data.problem().pointCount()];
    excesses = new double[centerWeights.length];
    overloaded = new IndexSet(centerWeights.length);
    Arrays.fill(centerWeights, 1);
    Arrays.fill(clientWeights, 1);
    recountAll();
  }

  @Override
  public double of(int point, int site, int[] before, int rank) {
    if (--untilBlink == 0) {
      untilBlink = 1 + data.random().nextInt(2 * BETWEEN_BLINKS);
      return Double.POSITIVE_INFINITY;
    }
    double demand = data.demand(point);
    double overflow = assignment.overflow(site, before, rank, demand);
    if (overflow <= 0) {
      return 0;
    }
    return rate * centerWeights[site] * (overflow > demand ? demand : overflow + leastOverload);
  }

  void setRate(double value) {
    rate = value;
  }

  /** More than overloading all its centers would cost, while no weight has grown. */
  double ofUnserved(int point) {
    double demand = data.demand(point) + data.meanDemand();
    return 2 * rate * clientWeights[point] * data.problem().l(point) * demand;
  }

  /** The penalty of the center when it was last counted. */
  double counted(int site) {
    return rate * centerWeights[site] * excesses[site];
  }

  /** The penalty of the center as it is now. */
  double current(int site) {
    return rate * centerWeights[site] * excess(site);
  }

  void recount(int site) {
    excesses[site] = excess(site);
    if (excesses[site] > 0) {
      overloaded.add(site);
    } else {
      overloaded.remove(site);
    }
  }

  void recountAll() {
    for (int site : overloaded.sorted()) {
      recount(site);
    }
    IndexSet centers = assignment.openings().centers();
    for (int i = 0; i < centers.size(); i++) {
      recount(centers.get(i));
    }
  }

  /** The centers that were over their room when last counted. Do not change the set. */
  IndexSet overloaded() {
    return overloaded;
  }

  boolean holds() {
    return overloaded.size() == 0 && assignment.servesEnough();
  }

  /** A center takes its weight along, or it would move just to lose it. */
  void carryWeight(int from, int to) {
    centerWeights[to] = centerWeights[from];
  }

  /** Raises the weights of the overloaded centers, and lets the others fade. */
  void adaptWeights() {
    IndexSet centers = assignment.openings().centers();
    for (int i = 0; i < centers.size(); i++) {
      int site = centers.get(i);
      double weight = centerWeights[site] * (overloaded.contains(site) ? GROWTH : FADING);
      centerWeights[site] = Math.max(LEAST_WEIGHT, Math.min(MOST_WEIGHT, weight));
    }
  }

  /** Makes what is wrong now count for more. Returns how many things are. */
  int raiseWeights() {
    for (int i = 0; i < overloaded.size(); i++) {
      centerWeights[overloaded.get(i)]++;
    }
    IndexSet unserved = assignment.unserved();
    for (int i = 0; i < unserved.size() && !assignment.servesEnough(); i++) {
      clientWeights[unserved.get(i)]++;
    }
    return overloaded.size() + unserved.size();
  }

  private double excess(int site) {
    double excess = assignment.load(site).excess(data.room(site));
    return excess > 0 ? excess + leastOverload : 0;
  }
}
