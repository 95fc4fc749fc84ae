package io.holdfast.engine.capacity.core;

import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import java.util.Arrays;

/**
 * What a search charges for a list: {@code weight · Σ a(j) · f(d(j))}, where f never falls and no
 * trip may pass the cap. For a sum it is the problem's own cost. A radius has stand-ins.
 */
public final class Tariff {
  private enum Kind {
    OWN,
    COMPACT,
    FREE,
    NEAREST
  }

  private final Problem problem;
  private final Kind kind;
  private final double cap;
  private final double unit;
  private final boolean allowsShortLists;

  /** For each l and rank, the rank weight. */
  private final double[][] rankWeights;

  /** For each l and rank, the sum of the rank weights from there on. */
  private final double[][] remaining;

  private Tariff(Problem problem, Kind kind, double cap, double unit) {
    this.problem = problem;
    this.kind = kind;
    this.cap = cap;
    this.unit = unit > 0 && Double.isFinite(unit) ? unit : 1;
    allowsShortLists = problem.cost().allowsShortLists();
    rankWeights = new double[problem.maxL() + 1][];
    remaining = new double[rankWeights.length][];
    for (int l = 0; l < rankWeights.length; l++) {
      double[] own = problem.cost().rankWeights(l);
      rankWeights[l] = Arrays.copyOf(own, l);
      if (kind == Kind.NEAREST) {
        Arrays.fill(rankWeights[l], 1);
      }
      remaining[l] = new double[l + 1];
      for (int rank = l - 1; rank >= 0; rank--) {
        remaining[l][rank] = remaining[l][rank + 1] + rankWeights[l][rank];
      }
    }
  }

  /** The problem's sum. In a cover, centers beyond the radius would only take room. */
  public static Tariff own(Problem problem) {
    Cost cost = problem.cost();
    return new Tariff(
        problem, Kind.OWN, cost.allowsShortLists() ? cost.coverRadius() : cost.longestTrip(), 1);
  }

  /** The fourth power of the trip, whatever the weight. It keeps the longest trips short. */
  public static Tariff compact(Problem problem, double usualRadius) {
    return new Tariff(problem, Kind.COMPACT, problem.cost().longestTrip(), usualRadius);
  }

  /** Prefers the longer list, and then the nearer centers, whether or not they are paid for. */
  public static Tariff nearest(Problem problem, double usualRadius) {
    return new Tariff(problem, Kind.NEAREST, problem.cost().longestTrip(), usualRadius);
  }

  /** The same lists as this tariff allows, at no charge. */
  public Tariff free() {
    return new Tariff(problem, Kind.FREE, cap, unit);
  }

  /** The same charges, with no trip longer than this. */
  public Tariff within(double radius) {
    return new Tariff(problem, kind, Math.min(cap, radius), unit);
  }

  public double cap() {
    return cap;
  }

  /** Whether a list may have fewer than l centers. */
  public boolean allowsShortLists() {
    return allowsShortLists;
  }

  /** Whether trips count as 0 or 1, so that their lengths say nothing of the costs. */
  public boolean isCover() {
    return kind == Kind.OWN && problem.cost().isCover();
  }

  public double weight(int point) {
    return kind == Kind.OWN ? problem.weight(point) : 1;
  }

  /** Do not change the array. */
  public double[] rankWeights(int l) {
    return rankWeights[l];
  }

  /** Element j, up to l: the sum of the rank weights from j on. Do not change the array. */
  public double[] remainingWeights(int l) {
    return remaining[l];
  }

  public double ofTrip(double distance) {
    if (kind == Kind.OWN) {
      return problem.cost().ofTrip(distance);
    }
    if (kind == Kind.COMPACT) {
      double ratio = Math.min(distance / unit, 1e6);
      return ratio * ratio * ratio * ratio;
    }
    return kind == Kind.FREE ? 0 : distance / (distance + unit);
  }

  /** What a center that a short list lacks counts as. */
  public double ofMissing() {
    return kind == Kind.FREE ? 0 : kind == Kind.NEAREST ? rankWeights.length : 1;
  }

  public double opening(int site) {
    return kind == Kind.OWN ? problem.cost().opening(site) : 0;
  }

  /** What the point is charged for so many rising distances, which start at {@code from}. */
  public double ofList(int point, double[] distances, int from, int length) {
    int l = problem.l(point);
    double total = remaining[l][length] * ofMissing();
    for (int rank = 0; rank < length; rank++) {
      total += rankWeights[l][rank] * ofTrip(distances[from + rank]);
    }
    return weight(point) * total;
  }
}
