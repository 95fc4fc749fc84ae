package io.holdfast.engine.model;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where centers may open, whom they serve and what that costs. Every option is data that the
 * searches read. A problem is immutable; do not change the arrays that it takes or returns.
 *
 * <p>{@link #cost()} says what a placement costs, and {@link #constraints()} which are allowed.
 */
public final class Problem {
  private final Builder parts;
  private final Cost cost;
  private final Constraints constraints;
  private final int @Nullable [] zones;
  private final int zoneCount;
  private final int[] clients;
  private final int[] allowedSites;
  private final int minL;
  private final int maxL;

  private Problem(Builder builder) {
    parts = builder.copy();
    parts.checkShapes();
    BitSet required = Shapes.requireSites("required", parts.required, siteCount());
    BitSet forbidden = Shapes.requireSites("forbidden", parts.forbidden, siteCount());
    zones = parts.zones == null ? null : withOwnZones(parts.zones);
    zoneCount = zones == null ? siteCount() : Arrays.stream(zones).max().orElse(-1) + 1;
    int[] points = Indices.upTo(pointCount());
    clients =
        parts.weights == null ? points : Arrays.stream(points).filter(this::isClient).toArray();
    allowedSites =
        forbidden.isEmpty() && siteCount() == pointCount()
            ? points
            : IntStream.range(0, siteCount()).filter(site -> !forbidden.get(site)).toArray();
    int[] pointL = parts.pointL;
    minL = pointL == null ? l() : Arrays.stream(clients).map(p -> pointL[p]).min().orElse(l());
    maxL = pointL == null ? l() : Arrays.stream(clients).map(p -> pointL[p]).max().orElse(l());
    cost = parts.cost();
    int minK = parts.freeK ? Math.min(k(), Math.max(maxL, parts.required.length)) : k();
    constraints = new Constraints(this, minK, required, forbidden, parts.spendingLimits());
  }

  public static Builder builder(Objective objective, Space space, int k, int l) {
    return new Builder(objective, space, k, l);
  }

  public Builder toBuilder() {
    return parts.copy();
  }

  /**
   * Starts a problem on another space with the same points. It keeps the objective and the weights,
   * has an l of 1, and no other option.
   */
  public Builder plain(Space space, int k) {
    return builder(objective(), space, k, 1).weights(parts.weights);
  }

  public Cost cost() {
    return cost;
  }

  public Constraints constraints() {
    return constraints;
  }

  /** What sites can hold, or null if there is no limit. */
  public @Nullable Capacities capacities() {
    return parts.capacities;
  }

  /** Each site's price, whether it adds to the cost or counts against a budget; or null. */
  public double @Nullable [] openingCosts() {
    return parts.openingCosts;
  }

  /** The placement to begin from, which need not be allowed; or null. */
  public int @Nullable [] start() {
    return parts.start;
  }

  public Objective objective() {
    return parts.objective;
  }

  public Space space() {
    return parts.space;
  }

  public int pointCount() {
    return parts.space.pointCount();
  }

  public int siteCount() {
    return parts.space.siteCount();
  }

  /** How many centers open. If k is free, the most that may. */
  public int k() {
    return parts.k;
  }

  /** The request's {@code l}, which holds for points without their own. */
  public int l() {
    return parts.l;
  }

  /** How many centers this point needs. */
  public int l(int point) {
    return parts.pointL == null ? parts.l : parts.pointL[point];
  }

  /** The fewest centers that any client needs. */
  public int minL() {
    return minL;
  }

  /** The most centers that any client needs. */
  public int maxL() {
    return maxL;
  }

  public double weight(int point) {
    return parts.weights == null ? 1 : parts.weights[point];
  }

  public boolean isClient(int point) {
    return weight(point) > 0;
  }

  /** The points of positive weight, by rising index. */
  public int[] clients() {
    return clients;
  }

  /** The sites that are not forbidden, by rising index. */
  public int[] allowedSites() {
    return allowedSites;
  }

  public int[] required() {
    return parts.required;
  }

  public boolean isRequired(int site) {
    return constraints.isRequired(site);
  }

  public boolean isForbidden(int site) {
    return constraints.isForbidden(site);
  }

  /** Each site's zone, or null if every site is a zone of its own. */
  public int @Nullable [] zones() {
    return zones;
  }

  /** The site's zone, below {@link #zoneCount()}. Without zones it is the site itself. */
  public int zone(int site) {
    return zones == null ? site : zones[site];
  }

  public int zoneCount() {
    return zoneCount;
  }

  /** Whether the caller put this site in a zone. */
  public boolean hasNamedZone(int site) {
    return parts.zones != null && parts.zones[site] >= 0;
  }

  /** If false, a point that is a center pays nothing. The sites are then the points. */
  public boolean centersAreClients() {
    return parts.centersAreClients;
  }

  /** How many of the largest payments are left out of the cost. They may be infinite. */
  public int outliers() {
    return parts.outliers;
  }

  /**
   * How many clients may go without centers: the outliers, and centers that pay nothing; or all, in
   * a cover.
   */
  public int mostUnserved() {
    return cost.allowsShortLists() ? pointCount() : outliers() + (centersAreClients() ? 0 : k());
  }

  /** As it was set. Rank weights may replace it: {@link #cost()} says what a point pays. */
  public Charge charge() {
    return parts.charge;
  }

  /** No two centers may be closer than this; exactly this far apart is allowed. */
  public double minSeparation() {
    return parts.minSeparation;
  }

  public Names names() {
    return parts.names;
  }

  /**
   * The problem on some points, with new weights, and some sites, all renumbered from 0. Required
   * sites must be among them. Names are dropped.
   */
  public Problem restrict(int[] points, double[] weights, int[] sites) {
    Builder part = toBuilder().space(space().restrict(points, sites)).weights(weights);
    part.pointL = pick(parts.pointL, points);
    part.zones = pick(parts.zones, sites);
    part.openingCosts = parts.openingCosts == null ? null : Indices.pick(parts.openingCosts, sites);
    part.start = parts.start == null ? null : positions(parts.start, sites);
    part.capacities = parts.capacities == null ? null : parts.capacities.restrict(points, sites);
    return part.required(positions(parts.required, sites))
        .forbidden(positions(parts.forbidden, sites))
        .names(Names.INDICES)
        .build();
  }

  private static int @Nullable [] pick(int @Nullable [] values, int[] at) {
    return values == null ? null : Indices.pick(values, at);
  }

  /** Where the wanted sites stand in the list, as far as they do. */
  private static int[] positions(int[] wanted, int[] list) {
    var set = new BitSet();
    Arrays.stream(wanted).forEach(set::set);
    return IntStream.range(0, list.length).filter(i -> set.get(list[i])).toArray();
  }

  private static int[] withOwnZones(int[] given) {
    int next = Arrays.stream(given).max().orElse(-1) + 1;
    int[] all = given.clone();
    for (int site = 0; site < all.length; site++) {
      if (all[site] < 0) {
        all[site] = next++;
      }
    }
    return all;
  }

  /** Collects a problem's parts. */
  public static final class Builder {
    private Objective objective;
    private Space space;
    private int k;
    private int l;
    private double @Nullable [] weights;
    private int @Nullable [] pointL;
    private int @Nullable [] zones;
    private int[] required = {};
    private int[] forbidden = {};
    private boolean centersAreClients = true;
    private int outliers;
    private Charge charge = Charge.LTH;
    private IntFunction<double[]> rankWeights = RankWeights.of(charge);
    private @Nullable Double coverRadius;
    private double maxDistance = Double.POSITIVE_INFINITY;
    private double @Nullable [] openingCosts;
    private @Nullable Double budget;
    private boolean freeK;
    private int @Nullable [] start;
    private @Nullable Integer maxMoves;
    private @Nullable Capacities capacities;
    private double minSeparation;
    private Names names = Names.INDICES;

    private Builder(Objective objective, Space space, int k, int l) {
      this.objective = objective;
      this.space = space;
      this.k = k;
      this.l = l;
    }

    public Builder objective(Objective value) {
      objective = value;
      return this;
    }

    public Builder space(Space value) {
      space = value;
      return this;
    }

    public Builder k(int value) {
      k = value;
      return this;
    }

    public Builder l(int value) {
      l = value;
      return this;
    }

    /** Each point's weight, or null for all 1. */
    public Builder weights(double @Nullable [] value) {
      weights = value;
      return this;
    }

    /** Each point's own {@code l}, or null if all have the request's. */
    public Builder pointL(int @Nullable [] value) {
      pointL = value;
      return this;
    }

    /** Each site's zone, numbered from 0, with -1 for a site in none; or null for no zones. */
    public Builder zones(int @Nullable [] value) {
      zones = value;
      return this;
    }

    /** Distinct sites that must be centers. */
    public Builder required(int... value) {
      required = value;
      return this;
    }

    /** Distinct sites that cannot be centers. */
    public Builder forbidden(int... value) {
      forbidden = value;
      return this;
    }

    public Builder centersAreClients(boolean value) {
      centersAreClients = value;
      return this;
    }

    public Builder outliers(int value) {
      outliers = value;
      return this;
    }

    /** Which trips a point pays for. It replaces any rank weights. */
    public Builder charge(Charge value) {
      charge = value;
      rankWeights = RankWeights.of(value);
      return this;
    }

    /** What each of a point's l trips weighs, nearest first. It replaces the charge. */
    public Builder rankWeights(double... value) {
      rankWeights = RankWeights.given(value);
      return this;
    }

    /** Rank weights that make the cost the expected travel when centers are down this often. */
    public Builder failureProbability(double value) {
      rankWeights = RankWeights.ofFailureProbability(value);
      return this;
    }

    /** Makes a trip count as 0 within this radius and as 1 beyond it; null for its length. */
    public Builder coverRadius(@Nullable Double value) {
      coverRadius = value == null ? null : Shapes.requireLimit("coverRadius", value);
      return this;
    }

    /** The most that a client's l-th distance may be; infinite for no cap. */
    public Builder maxDistance(double value) {
      maxDistance = Shapes.requireLimit("maxDistance", value);
      return this;
    }

    /** Each site's price, or null. Without a budget, the centers' prices add to the sum. */
    public Builder openingCosts(double @Nullable [] value) {
      openingCosts = value;
      return this;
    }

    /** The most that the centers' opening costs may add up to, or null. */
    public Builder budget(@Nullable Double value) {
      budget = value == null ? null : Shapes.requireLimit("budget", value);
      return this;
    }

    /** Whether any number of centers from the largest l up to k may open, and not just k. */
    public Builder freeK(boolean value) {
      freeK = value;
      return this;
    }

    /** Distinct sites to begin from, or null. If they are feasible, the result is no worse. */
    public Builder start(int @Nullable [] value) {
      start = value;
      return this;
    }

    /** The most centers that may lie outside the start, or null. */
    public Builder maxMoves(@Nullable Integer value) {
      maxMoves = value;
      return this;
    }

    public Builder capacities(@Nullable Capacities value) {
      capacities = value;
      return this;
    }

    public Builder minSeparation(double value) {
      minSeparation = Shapes.requireLimit("minSeparation", value);
      return this;
    }

    public Builder names(Names value) {
      names = value;
      return this;
    }

    /**
     * The problem. Whether it has a meaning for a task is checked when the task runs.
     *
     * @throws IllegalArgumentException if an array has the wrong length, or a value is out of range
     */
    public Problem build() {
      return new Problem(this);
    }

    private void checkShapes() {
      int points = space.pointCount();
      int sites = space.siteCount();
      Shapes.require(l >= 1, "l must be at least 1, but is %d.", l);
      Shapes.require(outliers >= 0, "outliers must be at least 0, but is %d.", outliers);
      Shapes.requireAmounts("weights", weights, points, "points");
      Shapes.requireAmounts("openingCosts", openingCosts, sites, "sites");
      if (pointL != null) {
        Shapes.requireLength("pointL", pointL.length, points, "points");
        int least = Arrays.stream(pointL).min().orElse(1);
        Shapes.require(least >= 1, "A point's l must be at least 1, but one is %d.", least);
      }
      if (zones != null) {
        Shapes.requireLength("zones", zones.length, sites, "sites");
      }
      if (capacities != null) {
        capacities.check(points, sites);
      }
    }

    private Cost cost() {
      int[] distinctL = pointL == null ? new int[] {l} : Arrays.stream(pointL).distinct().toArray();
      double[] added = budget == null ? openingCosts : null;
      return new Cost(distinctL, rankWeights, coverRadius, maxDistance, added);
    }

    private List<SpendingLimit> spendingLimits() {
      var limits = new ArrayList<SpendingLimit>();
      if (budget != null) {
        if (openingCosts == null) {
          throw new IllegalArgumentException("A budget needs openingCosts.");
        }
        limits.add(new SpendingLimit("budget", openingCosts, Slack.atMost(budget)));
      }
      BitSet free = start == null ? null : Shapes.requireSites("start", start, space.siteCount());
      if (maxMoves != null) {
        if (free == null) {
          throw new IllegalArgumentException("maxMoves needs a start.");
        }
        double[] prices = new double[space.siteCount()];
        Arrays.setAll(prices, site -> free.get(site) ? 0 : 1);
        limits.add(
            new SpendingLimit("maxMoves", prices, Shapes.requireLimit("maxMoves", maxMoves)));
      }
      return List.copyOf(limits);
    }

    private Builder copy() {
      var copy = new Builder(objective, space, k, l);
      copy.weights = weights;
      copy.pointL = pointL;
      copy.zones = zones;
      copy.required = required;
      copy.forbidden = forbidden;
      copy.centersAreClients = centersAreClients;
      copy.outliers = outliers;
      copy.charge = charge;
      copy.rankWeights = rankWeights;
      copy.coverRadius = coverRadius;
      copy.maxDistance = maxDistance;
      copy.openingCosts = openingCosts;
      copy.budget = budget;
      copy.freeK = freeK;
      copy.start = start;
      copy.maxMoves = maxMoves;
      copy.capacities = capacities;
      copy.minSeparation = minSeparation;
      copy.names = names;
      return copy;
    }
  }
}
