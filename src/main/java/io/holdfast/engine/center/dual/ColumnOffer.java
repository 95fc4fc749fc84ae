package io.holdfast.engine.center.dual;

import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.work.Quickselect;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * At least the most that an allowed choice of columns can be worth.
 *
 * <p>Without knapsacks that is the sum of the most valuable columns. With them, give each knapsack
 * any multiplier that is not negative, and charge each column its share of it. A choice that fits
 * is charged no more than the multipliers' sum, so it is worth at most that sum and the best net
 * worths.
 */
public final class ColumnOffer {
  /** The multipliers are scaled by ever smaller steps, down to the last, while the offer falls. */
  private static final double[] SCALE_STEPS = {1.5, 1.15, 1.05, 1.015, 1.004};

  private static final int MOST_MOVES = 4;

  private final int most;

  /** For each knapsack, each column's share of it. */
  private final double[][] shares;

  private final double[] charges;
  private final double[] net;
  private final double[] gains;
  private double lastIn;
  private double firstOut;

  /** For columns that stand for these sites. It ignores the allowance's least number. */
  public ColumnOffer(int[] sites, Allowance allowance) {
    most = allowance.most();
    shares =
        allowance.knapsacks().stream()
            .map(knapsack -> Arrays.stream(sites).mapToDouble(knapsack::share).toArray())
            .toArray(double[][]::new);
    charges = new double[shares.length == 0 ? 0 : sites.length];
    net = new double[sites.length];
    gains = new double[sites.length];
  }

  int knapsacks() {
    return shares.length;
  }

  double share(int knapsack, int column) {
    return shares[knapsack][column];
  }

  /** The offer, given each column's worth and a guess at each knapsack's multiplier. */
  public double of(double[] worth, double[] multipliers, Work work) {
    if (shares.length == 0) {
      return scaled(worth, 0, 0, work);
    }
    Arrays.fill(charges, 0);
    for (int knapsack = 0; knapsack < shares.length; knapsack++) {
      for (int column = 0; column < charges.length; column++) {
        charges[column] += multipliers[knapsack] * shares[knapsack][column];
      }
    }
    double sum = Arrays.stream(multipliers).sum();
    double scale = 1;
    double least = scaled(worth, sum, scale, work);
    for (double step : SCALE_STEPS) {
      double factor = step;
      for (int move = 0; move < MOST_MOVES; move++) {
        double offer = scaled(worth, sum, scale * factor, work);
        if (offer < least) {
          least = offer;
          scale *= factor;
        } else if (move == 0) {
          factor = 1 / step;
        } else {
          break;
        }
      }
    }
    return scaled(worth, sum, scale, work);
  }

  /** By how much the last offer falls at least, if the column must open. */
  double lossIfOpen(int column) {
    return lastIn - net[column];
  }

  /** By how much the last offer falls at least, if the column must stay closed. */
  double lossIfClosed(int column) {
    return net[column] - firstOut;
  }

  private double scaled(double[] worth, double multiplierSum, double scale, Work work) {
    int count = 0;
    for (int column = 0; column < net.length; column++) {
      net[column] = scale == 0 ? worth[column] : worth[column] - scale * charges[column];
      gains[count] = net[column];
      count += net[column] > 0 ? 1 : 0;
    }
    double best = Quickselect.sumOfLargest(gains, count, most);
    lastIn = most > count || most == 0 ? 0 : gains[most - 1];
    firstOut = 0;
    for (int i = most; i < count; i++) {
      firstOut = Math.max(firstOut, gains[i]);
    }
    work.spend(shares.length == 0 ? 0 : 2L * net.length + 8L * count);
    return scale * multiplierSum + best;
  }
}
