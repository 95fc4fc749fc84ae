package io.holdfast.engine.capacity.pricing;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.loads.CenterLoad;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.work.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lagrange multipliers on "this center holds during this outage", for each unit of demand. Only
 * outages that have overloaded a center have one. A client pays for each outage that would bring it
 * to the center.
 */
public final class RoomPrices {
  private final PlanningData data;
  private final @Nullable CenterPrices[] ofSite;

  private static final class Multiplier {
    final int[] outage;
    double price;

    Multiplier(int[] outage, double price) {
      this.outage = outage;
      this.price = price;
    }

    boolean covers(int[] zones, int count) {
      return Outages.includes(outage, outage.length, zones, count);
    }
  }

  private static final class CenterPrices {
    final List<Multiplier> multipliers = new ArrayList<>();
    double total;

    /** The outage's multiplier, which begins at 0 if it is new. */
    Multiplier of(int[] outage) {
      for (Multiplier known : multipliers) {
        if (known.outage.length == outage.length && known.covers(outage, outage.length)) {
          return known;
        }
      }
      multipliers.add(new Multiplier(outage, 0));
      return multipliers.get(multipliers.size() - 1);
    }
  }

  /** All 0. */
  public RoomPrices(PlanningData data) {
    this.data = data;
    ofSite = new CenterPrices[data.problem().siteCount()];
  }

  /** What a unit of demand pays at the site, where it comes when so many of the zones are down. */
  public double of(int site, int[] zones, int count) {
    CenterPrices prices = ofSite[site];
    if (prices == null || count == 0) {
      return prices == null ? 0 : prices.total;
    }
    double sum = 0;
    for (int i = 0; i < prices.multipliers.size(); i++) {
      Multiplier multiplier = prices.multipliers.get(i);
      sum += multiplier.covers(zones, count) ? multiplier.price : 0;
    }
    return sum;
  }

  /** What a unit of room at the site is worth. */
  public double ofRoom(int site) {
    CenterPrices prices = ofSite[site];
    return prices == null ? 0 : prices.total;
  }

  /** What all the room of these centers is worth. A Lagrangean bound pays it back. */
  public double ofAllRoom(int[] centers) {
    return Arrays.stream(centers)
        .mapToDouble(site -> ofRoom(site) > 0 ? ofRoom(site) * data.room(site) : 0)
        .sum();
  }

  /**
   * Moves each price by the step times its overload. A center's everyday clients pay all its
   * prices, so those share the step.
   *
   * @return the sum of each old price times its overload
   */
  double update(Assignment assignment, double step) {
    double pricedOverload = 0;
    IndexSet centers = assignment.openings().centers();
    for (int i = 0; i < centers.size(); i++) {
      int site = centers.get(i);
      CenterLoad load = assignment.load(site);
      CenterPrices prices = at(site);
      load.overloadingOutages(data.room(site)).forEach(prices::of);
      prices.total = 0;
      for (Multiplier multiplier : prices.multipliers) {
        double overload =
            load.during(multiplier.outage, multiplier.outage.length) - data.room(site);
        pricedOverload += multiplier.price * overload;
        multiplier.price =
            Math.max(0, multiplier.price + step * overload / prices.multipliers.size());
        prices.total += multiplier.price;
      }
      prices.multipliers.removeIf(multiplier -> multiplier.price == 0);
    }
    return pricedOverload;
  }

  /** Raises the price of each outage that overloads a center. */
  void raise(Assignment assignment, double rise) {
    for (int site : assignment.openings().centers().toArray()) {
      for (int[] outage : assignment.load(site).overloadingOutages(data.room(site))) {
        at(site).of(outage).price += rise;
        at(site).total += rise;
      }
    }
  }

  /** A copy for these centers, after each has gone to its new site; a negative one has closed. */
  RoomPrices moved(int[] centers, IntUnaryOperator newSite) {
    var copy = new RoomPrices(data);
    boolean sitesAreZones = data.problem().zones() == null;
    for (int center : centers) {
      int site = newSite.applyAsInt(center);
      if (site < 0 || Double.isInfinite(data.room(site))) {
        continue;
      }
      CenterPrices prices = copy.at(site);
      prices.total = ofRoom(center);
      for (Multiplier old : at(center).multipliers) {
        int[] outage =
            sitesAreZones ? Arrays.stream(old.outage).map(newSite).toArray() : old.outage;
        prices.multipliers.add(new Multiplier(outage, old.price));
      }
    }
    return copy;
  }

  private CenterPrices at(int site) {
    CenterPrices prices = ofSite[site];
    if (prices == null) {
      prices = new CenterPrices();
      ofSite[site] = prices;
    }
    return prices;
  }
}
