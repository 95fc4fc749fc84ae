package io.holdfast.engine.center.bound;

import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.subproblem.ClientCells;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Quickselect;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangean bound of a cover, which ignores zones and conflicts.
 *
 * <p>Give each row any price that is not negative. A column is worth the prices of its rows, and a
 * solution's columns must be worth the priced demand of all rows but the waived ones. If even the
 * most valuable columns are not, there is no solution. That holds for any prices, so the proof does
 * not rest on how they were found: by coordinate descent on the augmented Lagrangean of the linear
 * programme.
 */
final class CoverRelaxation {
  /** Far more than the rounding error of the sums, relative to their size. */
  private static final double SAFETY = 1e-9;

  private static final double STIFFNESS = 0.6;

  /** What a unit of unmet demand is taken to cost at least, in columns. */
  private static final double LEAST_REPAIR = 0.5;

  private final MultiCover cover;
  private final int slots;
  private final int @Nullable [] sizes;
  private final double stiffness;
  private final double[] price;
  private final double[] opening;
  private final double[] waiving;

  /** Each row's price plus the stiffness times its unmet demand. */
  private final double[] pressure;

  private final double[] unmet;
  private final double[] worth;
  private final double[] scratch;
  private double waiverPrice;
  private double waiversUsed;
  private double surplus = Double.POSITIVE_INFINITY;
  private double needed;
  private double lastIn;
  private double firstOut;

  /** Prices by hard point and openings by site, which carry over from one cover to the next. */
  record Memory(double[] prices, float[] openings) {}

  CoverRelaxation(MultiCover cover, int slots, Memory memory) {
    this(cover, slots, memory, null);
  }

  /** With sizes, by hard point: waiving a row uses up that many waivers. */
  CoverRelaxation(MultiCover cover, int slots, Memory memory, int @Nullable [] sizes) {
    this.cover = cover;
    this.sizes = sizes == null ? null : Indices.pick(sizes, cover.ids);
    this.slots = slots;
    int rows = cover.rows.length;
    price = new double[rows];
    unmet = new double[rows];
    waiving = new double[rows];
    pressure = new double[rows];
    opening = new double[cover.sites.length];
    worth = new double[opening.length];
    scratch = new double[Math.max(rows, opening.length)];
    double demand = 0;
    for (int row = 0; row < rows; row++) {
      price[row] = memory.prices()[cover.ids[row]];
      unmet[row] = cover.demand[row];
      demand += cover.demand[row];
    }
    stiffness = STIFFNESS * Math.min(1, slots / demand);
    for (int column = 0; column < opening.length; column++) {
      open(column, memory.openings()[cover.sites[column]]);
    }
  }

  void saveTo(Memory memory) {
    for (int row = 0; row < price.length; row++) {
      memory.prices()[cover.ids[row]] = price[row];
    }
    for (int column = 0; column < opening.length; column++) {
      memory.openings()[cover.sites[column]] = (float) opening[column];
    }
  }

  /** Improves the prices for at most this many sweeps; returns whether they prove impossibility. */
  boolean refutes(int sweeps, Work work) {
    for (int sweep = 1; sweep <= sweeps && !work.isDone(); sweep++) {
      sweep();
      work.spend(2 * cover.size);
      if (sweep % 4 == 0) {
        appraise();
        work.spend(2 * cover.size);
        if (surplus < 0) {
          return true;
        }
        if (sweep >= 8 && hasFractionalSolution()) {
          break;
        }
      }
    }
    return false;
  }

  /**
   * Improves the prices for this many sweeps; returns about how many columns they show to be
   * needed.
   *
   * @param retention the share of a price that outlasts a sweep. Below 1 it spreads the prices
   *     evenly, so that they also hold up against columns that this cover lacks
   */
  double converge(int sweeps, double retention, Work work) {
    for (int sweep = 0; sweep < sweeps && !work.hasExpired(); sweep++) {
      for (int row = 0; row < price.length; row++) {
        price[row] *= retention;
      }
      sweep();
      work.spend(2 * cover.size);
    }
    appraise();
    return needed;
  }

  /** Whether the prices prove that no solution opens the column. */
  boolean excludes(int column) {
    return lastIn - worth[column] > surplus;
  }

  /** Whether the prices prove that every solution opens the column. */
  boolean requires(int column) {
    return worth[column] - firstOut > surplus;
  }

  double price(int row) {
    return price[row];
  }

  /** How far the linear programme opens the column. */
  double opening(int column) {
    return opening[column];
  }

  private void sweep() {
    for (int row = 0; row < price.length; row++) {
      pressure[row] = Math.max(0, price[row] + stiffness * unmet[row]);
    }
    for (int column = 0; column < opening.length; column++) {
      double pull = value(column, pressure) - 1;
      if (pull > 0 || opening[column] > 0) {
        int own = cover.ownRow[column];
        double curvature = cover.columns[column].length + (own < 0 ? 1e-9 : square(own));
        double moved = clamp(opening[column] + pull / (stiffness * curvature));
        open(column, moved - opening[column]);
      }
    }
    if (cover.waivers > 0) {
      sweepWaivers();
    }
    System.arraycopy(pressure, 0, price, 0, price.length);
  }

  private void sweepWaivers() {
    double meanSize = sizes == null ? 1 : Arrays.stream(sizes).average().orElse(1);
    double rate = stiffness / (cover.waivers * meanSize);
    for (int row = 0; row < price.length; row++) {
      double cost = Math.max(0, waiverPrice + rate * (waiversUsed - cover.waivers));
      double size = sizes == null ? 1 : sizes[row];
      double pull = cover.demand[row] * pressure[row] - cost * size;
      double change =
          clamp(waiving[row] + pull / (stiffness * square(row) + rate * size * size))
              - waiving[row];
      waiving[row] += change;
      waiversUsed += change * size;
      supply(row, change * cover.demand[row]);
    }
    waiverPrice = Math.max(0, waiverPrice + rate * (waiversUsed - cover.waivers));
  }

  private void open(int column, double change) {
    if (change == 0) {
      return;
    }
    opening[column] += change;
    for (int row : cover.columns[column]) {
      supply(row, change);
    }
    int own = cover.ownRow[column];
    if (own >= 0) {
      supply(own, change * cover.demand[own]);
    }
  }

  private void supply(int row, double amount) {
    unmet[row] -= amount;
    double raw = price[row] + stiffness * unmet[row];
    pressure[row] = 0.5 * (raw + Math.abs(raw));
  }

  private double value(int column, double[] prices) {
    int own = cover.ownRow[column];
    double sum = own < 0 ? 0 : cover.demand[own] * prices[own];
    for (int row : cover.columns[column]) {
      sum += prices[row];
    }
    return sum;
  }

  private void appraise() {
    double demand = 0;
    for (int row = 0; row < price.length; row++) {
      scratch[row] = cover.demand[row] * price[row];
      demand += scratch[row];
    }
    double offered =
        sizes == null
            ? Quickselect.sumOfLargest(scratch, price.length, cover.waivers)
            : ClientCells.mostValue(scratch, sizes, cover.waivers);
    Arrays.setAll(worth, column -> value(column, price));
    System.arraycopy(worth, 0, scratch, 0, worth.length);
    double supplied = Quickselect.sumOfLargest(scratch, worth.length, slots);
    needed = supplied > 0 ? slots * (demand - offered) / supplied : 0;
    offered += supplied;
    lastIn = slots > worth.length ? 0 : scratch[slots - 1];
    firstOut = 0;
    for (int i = slots; i < worth.length; i++) {
      firstOut = Math.max(firstOut, scratch[i]);
    }
    surplus = surplus(offered, demand);
  }

  /** By how much the worth exceeds the demand, rounded well up: negative is a proof. */
  static double surplus(double offered, double demand) {
    return offered - demand + SAFETY * (offered + demand) + Double.MIN_NORMAL;
  }

  /** Whether the openings, with their shortfall bought at today's prices, fit the slots. */
  private boolean hasFractionalSolution() {
    double total = waiverPrice * Math.max(0, waiversUsed - cover.waivers);
    for (double share : opening) {
      total += share;
    }
    for (int row = 0; row < price.length; row++) {
      total += Math.max(0, unmet[row]) * Math.max(2 * price[row], LEAST_REPAIR);
    }
    return total < slots;
  }

  private double square(int row) {
    return (double) cover.demand[row] * cover.demand[row];
  }

  private static double clamp(double share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }
}
