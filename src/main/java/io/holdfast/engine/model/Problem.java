package io.holdfast.engine.model;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where centers may open, whom they serve and what that costs. Every option is data that the
 * searches read. A problem is immutable; do not change the arrays that it takes or returns.
 *
 * <p>Its parts are taken as checked against each other: refusing a request is the reader's job.
 */
public final class Problem {
  private final Builder parts;
  private final BitSet required;
  private final BitSet forbidden;
  private final int @Nullable [] zones;
  private final int zoneCount;
  private final int[] clients;
  private final int[] allowedSites;
  private final int minL;
  private final int maxL;

  private Problem(Builder builder) {
    parts = builder.copy();
    required = bits(parts.required);
    forbidden = bits(parts.forbidden);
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
  }

  public static Builder builder(Objective objective, Space space, int k, int l) {
    return new Builder(objective, space, k, l);
  }

  public Builder toBuilder() {
    return parts.copy();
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
    return required.get(site);
  }

  public boolean isForbidden(int site) {
    return forbidden.get(site);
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
    return part.required(
            IntStream.range(0, sites.length).filter(i -> isRequired(sites[i])).toArray())
        .forbidden(IntStream.range(0, sites.length).filter(i -> isForbidden(sites[i])).toArray())
        .names(Names.INDICES)
        .build();
  }

  private static int @Nullable [] pick(int @Nullable [] values, int[] at) {
    return values == null ? null : Indices.pick(values, at);
  }

  private static BitSet bits(int[] sites) {
    var set = new BitSet();
    Arrays.stream(sites).forEach(set::set);
    return set;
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

    public Builder charge(Charge value) {
      charge = value;
      return this;
    }

    public Builder minSeparation(double value) {
      minSeparation = value;
      return this;
    }

    public Builder names(Names value) {
      names = value;
      return this;
    }

    public Problem build() {
      return new Problem(this);
    }

    private Builder copy() {
      return new Builder(objective, space, k, l)
          .weights(weights)
          .pointL(pointL)
          .zones(zones)
          .required(required)
          .forbidden(forbidden)
          .centersAreClients(centersAreClients)
          .outliers(outliers)
          .charge(charge)
          .minSeparation(minSeparation)
          .names(names);
    }
  }
}
