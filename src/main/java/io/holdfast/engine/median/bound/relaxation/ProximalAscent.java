package io.holdfast.engine.median.bound.relaxation;

import io.holdfast.engine.median.bound.lists.PaymentTerms;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * Finds good bids by the method of multipliers. Each site is open by a fraction, which grows with
 * what the site earns above its price. Each term in turn bids until as many centers are open within
 * its bid as it needs; every few sweeps, the fractions and the prices take a step.
 *
 * <p>Unlike a subgradient step, which sees {@code k} sites, a sweep sees all that are about to
 * open, so it does not slow down where thousands of sites are equally good. It proves nothing.
 *
 * <p>Paper: Rockafellar, "Augmented Lagrangians and applications of the proximal point algorithm in
 * convex programming", 1976.
 */
public final class ProximalAscent {
  private static final int SWEEPS_PER_STEP = 3;

  /** The last sweeps take no step, so that the bids settle. */
  private static final double SETTLING = 0.97;

  /** A site opens by this much more if its earnings rise by those of a typical center. */
  private static final double STIFFNESS = 0.5;

  /**
   * A bid moves by at most this share of its scale in a sweep, and may always move by the least.
   */
  private static final double LONGEST_MOVE = 0.15;

  private static final double SHORTEST_MOVE = 0.002;

  private final PaymentTerms terms;
  private final double[] bids;
  private final double[] scales;
  private final double[] moves;
  private final int[] outbid;
  private final double[] capacities;
  private final double[] fractions;
  private final SitePrices prices;

  /** For each site, its fraction plus the rate times its earnings above its price; not clipped. */
  private final double[] levels;

  private final double[] earnings;
  private double rate;
  private int sweeps;

  /**
   * It moves the relaxation's own bids.
   *
   * @param capacities for each site, how many centers it may hold: several if it stands for others
   */
  public ProximalAscent(ClientMultipliers start, double[] capacities, Work work) {
    terms = start.terms;
    bids = start.bids;
    scales = new double[bids.length];
    Arrays.setAll(scales, term -> start.scales[term] * terms.need[term]);
    moves = Arrays.stream(scales).map(scale -> LONGEST_MOVE * scale).toArray();
    start.evaluate(work);
    outbid = start.outbid.clone();
    earnings = start.earnings.clone();
    this.capacities = capacities;
    fractions = new double[capacities.length];
    levels = new double[capacities.length];
    prices = new SitePrices(terms.lists.problem(), start.choice, earnings);
    setLevels();
  }

  public int sweeps() {
    return sweeps;
  }

  /** For each site, how far it is open. */
  public double[] fractions() {
    return fractions;
  }

  public SitePrices prices() {
    return prices;
  }

  /**
   * Lets every term bid once.
   *
   * @param progress the share of the ascent that is done
   */
  public void sweep(double progress, Work work) {
    if (sweeps > 0 && sweeps % SWEEPS_PER_STEP == 0 && progress < SETTLING) {
      for (int site = 0; site < levels.length; site++) {
        earnings[site] = (levels[site] - fractions[site]) / rate + prices.ofOpening(site);
        fractions[site] = opening(site);
      }
      prices.adjust(fractions, earnings);
      setLevels();
      work.spend(30.0 * levels.length);
    }
    long visited = 0;
    for (int term = 0; term < bids.length; term++) {
      bid(term);
      visited += outbid[term];
    }
    sweeps++;
    work.spend(4.0 * visited + 60.0 * bids.length);
  }

  private void setLevels() {
    Problem problem = terms.lists.problem();
    rate = STIFFNESS / prices.typicalEarnings();
    for (int site = 0; site < levels.length; site++) {
      levels[site] = fractions[site] + rate * (earnings[site] - prices.ofOpening(site));
    }
    for (int site : problem.required()) {
      prices.keepOpen(site, earnings[site]);
      levels[site] = fractions[site] + rate * (earnings[site] - prices.ofOpening(site));
    }
  }

  private double opening(int site) {
    double level = levels[site];
    return level <= 0 ? 0 : level < capacities[site] ? level : capacities[site];
  }

  /** Whether the site's fraction can change if its level does by so much. */
  private boolean yields(int site, double change) {
    return levels[site] > -change && levels[site] < capacities[site] + change;
  }

  private void bid(int term) {
    int[] sites = terms.sites(term);
    double change = rate * moves[term];
    double open = 0;
    int yielding = 0;
    for (int i = 0, end = outbid[term]; i < end; i++) {
      if (levels[sites[i]] > -change) {
        open += opening(sites[i]);
        yielding += yields(sites[i], change) ? 1 : 0;
      }
    }
    double old = bids[term];
    double lack = terms.need[term] - open;
    double bid = lack > 0 ? raise(term, lack, yielding) : lower(term, -lack, yielding);
    double move = Math.max(SHORTEST_MOVE * scales[term], 2 * Math.abs(bid - old));
    moves[term] = Math.min(LONGEST_MOVE * scales[term], move);
    if (bid != old) {
      moveBid(term, bid);
    }
  }

  /** Walks up the list until the sites within the bid would make up for the lack. */
  private double raise(int term, double lack, int yielding) {
    int[] sites = terms.sites(term);
    double[] costs = terms.costs(term);
    double highest = Math.min(bids[term] + moves[term], terms.offList[term]);
    double bid = bids[term];
    for (int i = outbid[term]; lack > 0 && bid < highest; i++) {
      double next = i < costs.length ? Math.min(highest, terms.weight[term] * costs[i]) : highest;
      double gained = yielding * rate * (next - bid);
      if (gained >= lack) {
        return bid + lack / (yielding * rate);
      }
      bid = next;
      if (bid < highest) {
        lack -= gained + opening(sites[i]);
        yielding += yields(sites[i], rate * moves[term]) ? 1 : 0;
      }
    }
    return bid;
  }

  /** Walks down the list until the sites within the bid would have lost the surplus. */
  private double lower(int term, double surplus, int yielding) {
    int[] sites = terms.sites(term);
    double[] costs = terms.costs(term);
    double lowest = Math.max(0, bids[term] - moves[term]);
    double bid = bids[term];
    for (int i = outbid[term] - 1; i >= 0 && surplus > 0 && bid > lowest; i--) {
      double next = Math.max(lowest, terms.weight[term] * costs[i]);
      double lost = yielding * rate * (bid - next);
      if (lost >= surplus) {
        return bid - surplus / (yielding * rate);
      }
      bid = next;
      surplus -= lost + opening(sites[i]);
      yielding -= yields(sites[i], rate * moves[term]) ? 1 : 0;
    }
    return bid;
  }

  private void moveBid(int term, double bid) {
    int[] sites = terms.sites(term);
    double[] costs = terms.costs(term);
    double weight = terms.weight[term];
    double old = bids[term];
    int before = outbid[term];
    int end = before;
    for (; end < costs.length && weight * costs[end] < bid; end++) {
      levels[sites[end]] += rate * (bid - weight * costs[end]);
    }
    for (; end > 0 && weight * costs[end - 1] >= bid; end--) {
      levels[sites[end - 1]] -= rate * (old - weight * costs[end - 1]);
    }
    double change = rate * (bid - old);
    for (int i = 0, both = Math.min(before, end); i < both; i++) {
      levels[sites[i]] += change;
    }
    bids[term] = bid;
    outbid[term] = end;
  }
}
