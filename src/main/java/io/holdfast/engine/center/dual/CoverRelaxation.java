package io.holdfast.engine.center.dual;

import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.subproblem.ClientCells;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Quickselect;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangean bound of a cover, which ignores zones and conflicts.
 *
 * <p>Give each row any dual that is not negative. A column is worth the duals of its rows, and a
 * solution's columns must be worth the weighted demand of all rows but the waived ones. If even the
 * best {@link ColumnOffer} is not, there is no solution. That holds for any duals, so the proof
 * does not rest on how they were found: by coordinate descent on the augmented Lagrangean of the
 * linear programme.
 */
public final class CoverRelaxation {
  /** Far more than the rounding error of the sums, relative to their size. */
  private static final double SAFETY = 1e-9;

  /** The penalty on unmet demand, relative to a typical dual. Stiffer, the descent zigzags. */
  private static final double STIFFNESS = 0.6;

  /** What a unit of unmet demand is taken to cost at least, in columns. */
  private static final double LEAST_REPAIR = 0.5;

  private final Incidence cover;
  private final ColumnOffer offer;
  private final ColumnCosts costs;
  private final int @Nullable [] sizes;
  private final double stiffness;
  private final double[] dual;
  private final double[] opening;
  private final double[] waiving;

  /** Each row's dual plus the stiffness times its unmet demand. */
  private final double[] pressure;

  private final double[] unmet;
  private final double[] worth;
  private final double[] scratch;
  private double waiverDual;
  private double waiversUsed;
  private double surplus = Double.POSITIVE_INFINITY;
  private double needed;

  /**
   * What carries over from one cover to the next.
   *
   * @param duals by active client
   * @param openings by site
   * @param blend of the limits, for {@link ColumnCosts}
   */
  public record Memory(double[] duals, float[] openings, double[] blend) {
    public static Memory of(Problem problem) {
      double[] blend = new double[problem.constraints().spendingLimits().size() + 1];
      Arrays.fill(blend, 1);
      return new Memory(new double[0], new float[problem.siteCount()], blend);
    }

    public Memory withRows(int count) {
      return new Memory(Arrays.copyOf(duals, count), openings, blend);
    }

    public Memory copy() {
      return new Memory(duals.clone(), openings.clone(), blend.clone());
    }
  }

  /** It ignores the allowance's least number. At least one more column must be allowed. */
  public CoverRelaxation(MultiCover cover, Allowance allowance, Memory memory) {
    this(Incidence.of(cover), allowance, memory, null);
  }

  /** With sizes, by active client: waiving a row uses up that many waivers. */
  public CoverRelaxation(
      Incidence cover, Allowance allowance, Memory memory, int @Nullable [] sizes) {
    this.cover = cover;
    this.sizes = sizes == null ? null : Indices.pick(sizes, cover.ids());
    offer = new ColumnOffer(cover.sites(), allowance);
    int rows = cover.ids().length;
    dual = new double[rows];
    unmet = new double[rows];
    waiving = new double[rows];
    pressure = new double[rows];
    opening = new double[cover.sites().length];
    worth = new double[opening.length];
    scratch = new double[rows];
    double demand = 0;
    for (int row = 0; row < rows; row++) {
      dual[row] = memory.duals()[cover.ids()[row]];
      unmet[row] = cover.demand()[row];
      demand += cover.demand()[row];
    }
    costs = new ColumnCosts(offer, allowance, opening.length, demand, memory.blend());
    stiffness = STIFFNESS * Math.min(1, costs.total() / Math.max(1, demand));
    for (int column = 0; column < opening.length; column++) {
      open(column, memory.openings()[cover.sites()[column]]);
    }
  }

  public void saveTo(Memory memory) {
    for (int row = 0; row < dual.length; row++) {
      memory.duals()[cover.ids()[row]] = dual[row];
    }
    for (int column = 0; column < opening.length; column++) {
      memory.openings()[cover.sites()[column]] = (float) opening[column];
    }
  }

  /** Improves the duals for at most this many sweeps; returns whether they prove impossibility. */
  public boolean refutes(int sweeps, Work work) {
    for (int sweep = 1; sweep <= sweeps && !work.isDone(); sweep++) {
      sweep(work);
      if (sweep % 4 == 0) {
        appraise(work);
        work.spend(2 * cover.size());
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
   * Improves the duals for this many sweeps; returns about how many times the allowance they show
   * to be needed.
   *
   * @param retention the share of a dual that outlasts a sweep. Below 1 it spreads the duals
   *     evenly, so that they also hold up against columns that this cover lacks
   */
  public double converge(int sweeps, double retention, Work work) {
    double[] mean = dual.clone();
    for (int sweep = 0; sweep < sweeps && !work.hasExpired(); sweep++) {
      for (int row = 0; row < dual.length; row++) {
        dual[row] *= retention;
      }
      sweep(work);
      // The duals circle around the best ones, so their late mean is better than the last.
      double share = 1.0 / Math.max(1, sweep + 1 - sweeps / 2);
      for (int row = 0; row < dual.length; row++) {
        mean[row] += share * (dual[row] - mean[row]);
      }
    }
    System.arraycopy(mean, 0, dual, 0, dual.length);
    appraise(work);
    return needed;
  }

  /** A guess at what each whole knapsack is worth at the duals. */
  public double[] multipliers() {
    return costs.multipliers();
  }

  /** What the linear programme pays for each site, whether or not it is a column. */
  public IntToDoubleFunction siteCosts() {
    return costs::ofSite;
  }

  /** Whether the duals prove that no solution opens the column. */
  public boolean excludes(int column) {
    return offer.lossIfOpen(column) > surplus;
  }

  /** Whether the duals prove that every solution opens the column. */
  public boolean requires(int column) {
    return offer.lossIfClosed(column) > surplus;
  }

  public double dual(int row) {
    return dual[row];
  }

  /** How far the linear programme opens the column. */
  public double opening(int column) {
    return opening[column];
  }

  private void sweep(Work work) {
    for (int row = 0; row < dual.length; row++) {
      pressure[row] = Math.max(0, dual[row] + stiffness * unmet[row]);
    }
    for (int column = 0; column < opening.length; column++) {
      double pull = value(column, pressure) - costs.of(column);
      if (pull > 0 || opening[column] > 0) {
        int own = cover.ownRow()[column];
        double curvature = cover.columns()[column].length + (own < 0 ? 1e-9 : square(own));
        double moved = clamp(opening[column] + pull / (stiffness * curvature));
        open(column, moved - opening[column]);
      }
    }
    if (cover.waivers() > 0) {
      sweepWaivers();
    }
    System.arraycopy(pressure, 0, dual, 0, dual.length);
    costs.follow(opening, work);
    work.spend(2 * cover.size());
  }

  private void sweepWaivers() {
    double meanSize = sizes == null ? 1 : Arrays.stream(sizes).average().orElse(1);
    double rate = stiffness / (cover.waivers() * meanSize);
    for (int row = 0; row < dual.length; row++) {
      double cost = Math.max(0, waiverDual + rate * (waiversUsed - cover.waivers()));
      double size = sizes == null ? 1 : sizes[row];
      double pull = cover.demand()[row] * pressure[row] - cost * size;
      double change =
          clamp(waiving[row] + pull / (stiffness * square(row) + rate * size * size))
              - waiving[row];
      waiving[row] += change;
      waiversUsed += change * size;
      supply(row, change * cover.demand()[row]);
    }
    waiverDual = Math.max(0, waiverDual + rate * (waiversUsed - cover.waivers()));
  }

  private void open(int column, double change) {
    if (change == 0) {
      return;
    }
    opening[column] += change;
    for (int row : cover.columns()[column]) {
      supply(row, change);
    }
    int own = cover.ownRow()[column];
    if (own >= 0) {
      supply(own, change * cover.demand()[own]);
    }
  }

  private void supply(int row, double amount) {
    unmet[row] -= amount;
    double raw = dual[row] + stiffness * unmet[row];
    pressure[row] = 0.5 * (raw + Math.abs(raw));
  }

  private double value(int column, double[] duals) {
    int own = cover.ownRow()[column];
    double sum = own < 0 ? 0 : cover.demand()[own] * duals[own];
    for (int row : cover.columns()[column]) {
      sum += duals[row];
    }
    return sum;
  }

  private void appraise(Work work) {
    double demand = 0;
    for (int row = 0; row < dual.length; row++) {
      scratch[row] = cover.demand()[row] * dual[row];
      demand += scratch[row];
    }
    double offered =
        sizes == null
            ? Quickselect.sumOfLargest(scratch, dual.length, cover.waivers())
            : ClientCells.mostValue(scratch, sizes, cover.waivers());
    Arrays.setAll(worth, column -> value(column, dual));
    double supplied = offer.of(worth, costs.multipliers(), work);
    needed = supplied > 0 ? (demand - offered) / supplied : 0;
    offered += supplied;
    surplus = surplus(offered, demand);
  }

  /** By how much the worth exceeds the demand, rounded well up: negative is a proof. */
  public static double surplus(double offered, double demand) {
    return offered - demand + SAFETY * (offered + demand) + Double.MIN_NORMAL;
  }

  /** Whether the openings, with their shortfall bought at today's duals, fit the allowance. */
  private boolean hasFractionalSolution() {
    double total = waiverDual * Math.max(0, waiversUsed - cover.waivers());
    total += costs.spentOn(opening);
    for (int row = 0; row < dual.length; row++) {
      total += Math.max(0, unmet[row]) * Math.max(2 * dual[row], LEAST_REPAIR);
    }
    return total < costs.total();
  }

  private double square(int row) {
    return (double) cover.demand()[row] * cover.demand()[row];
  }

  private static double clamp(double share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }
}
