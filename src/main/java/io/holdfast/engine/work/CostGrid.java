package io.holdfast.engine.work;

import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The steps in which a cost can change if all trips cost whole numbers: whole numbers too, or a
 * decimal place if the rank weights or opening costs have decimals.
 *
 * @param perUnit the steps in one unit of cost, or 0 if there are none
 * @param shrink covers that decimals are not exact in binary
 */
public record CostGrid(double perUnit, double shrink) {
  public static final CostGrid NONE = new CostGrid(0, 1);

  /** Finer steps are too small to close a gap. */
  private static final double FINEST = 10_000;

  /** More than the error of a sum, as a share of it. */
  private static final double ROUNDING = 1e-9;

  /** How far a product of a few decimals may be from its value on paper. */
  private static final double DECIMAL_ERROR = 4e-15;

  public static CostGrid ofWholeTrips(Problem problem) {
    Cost cost = problem.cost();
    double[] factors =
        DoubleStream.concat(
                Arrays.stream(problem.clients())
                    .map(problem::l)
                    .distinct()
                    .mapToObj(cost::rankWeights)
                    .flatMapToDouble(Arrays::stream),
                Arrays.stream(problem.allowedSites()).mapToDouble(cost::opening))
            .toArray();
    if (areWhole(factors, 1, 0)) {
      return new CostGrid(1, 1);
    }
    for (double perUnit = 10; perUnit <= FINEST; perUnit *= 10) {
      if (areWhole(factors, perUnit, DECIMAL_ERROR)) {
        return new CostGrid(perUnit, 1 - 2 * DECIMAL_ERROR);
      }
    }
    return NONE;
  }

  public static boolean areWhole(double[] values, double scale, double error) {
    for (double value : values) {
      if (Math.abs(value * scale - Math.rint(value * scale)) > error * value * scale) {
        return false;
      }
    }
    return true;
  }

  /** A bound of this much leaves no cost below the given one, which must be on the grid. */
  public double justAbovePrevious(double cost) {
    return perUnit == 0 ? cost : cost * (1 + ROUNDING) - (1 - ROUNDING) / perUnit;
  }

  /** The least cost that a placement can have, if it has at least this one. */
  public double roundUp(double bound) {
    return perUnit == 0
        ? bound
        : Math.max(bound, Math.ceil(bound * perUnit * shrink) / perUnit * shrink);
  }
}
