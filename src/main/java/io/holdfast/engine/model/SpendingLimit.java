package io.holdfast.engine.model;

import java.util.Arrays;

/**
 * A knapsack on the centers: their prices may not add up to more than the limit. A budget is one.
 * So is {@code maxMoves}, with a price of 1 for each site outside the start.
 *
 * @param field the option that set it, for messages: {@code budget} or {@code maxMoves}
 * @param prices for each site; none is negative
 * @param limit with its slack
 */
public record SpendingLimit(String field, double[] prices, double limit) {
  public double price(int site) {
    return prices[site];
  }

  public double spentOn(int[] centers) {
    return Arrays.stream(centers).mapToDouble(this::price).sum();
  }

  public boolean allows(int[] centers) {
    return spentOn(centers) <= limit;
  }
}
