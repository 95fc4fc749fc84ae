package io.holdfast.engine.median.bound.relaxation;

import io.holdfast.engine.median.bound.lists.PaymentTerms;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation with a multiplier for each term of a client's payment and each site. A term picks
 * its sites in distinct zones, and pays their multipliers and what the problem would charge for
 * them. So unlike {@link ClientMultipliers} it knows of zones, and of paying for the farthest.
 */
public final class PairMultipliers extends AssignmentRelaxation {
  private final byte[] states;
  private final int @Nullable [] zones;
  private final double[] scales;
  private final double[][] multipliers;
  private final float[][] directions;

  /** For each term, the length of its list past which multipliers and directions are 0. */
  private final int[] active;

  /** For each term, the places on its list that it has picked; -1 is a site off the list. */
  private final int[][] picks;

  /** For each site, how much the last choice lowers the directions of its multipliers. */
  private final float[] pulls;

  /** The cheapest offers so far, one of each zone, while a term reads its list. */
  private final double[] offers;

  private final int[] offerPlaces;

  /** Starts from the multipliers that the bids imply. */
  public PairMultipliers(ClientMultipliers start) {
    super(PaymentTerms.exact(start.terms.lists), start.choice);
    states = choice.states;
    zones = terms.lists.problem().zones();
    scales = new double[terms.count];
    multipliers = new double[terms.count][];
    directions = new float[terms.count][];
    active = new int[terms.count];
    picks = new int[terms.count][];
    for (int term = 0; term < terms.count; term++) {
      directions[term] = new float[terms.costs(term).length];
      picks[term] = new int[terms.need[term]];
      takeOver(term, start);
    }
    pulls = new float[states.length];
    offers = new double[terms.lists.problem().maxL()];
    offerPlaces = new int[offers.length];
  }

  /** Follows the client's first bid for at least as many trips, in proportion to their weights. */
  private void takeOver(int term, ClientMultipliers start) {
    int bidder = start.terms.first[terms.client[term]];
    int last = start.terms.first[terms.client[term] + 1] - 1;
    while (bidder < last && start.terms.need[bidder] < terms.need[term]) {
      bidder++;
    }
    double weight = start.terms.weight[bidder];
    double perTrip = terms.weight[term] / (terms.lastOnly[term] ? terms.need[term] : 1);
    double ratio = weight > 0 ? perTrip / weight : 1;
    scales[term] = start.scales[bidder] * start.terms.need[bidder] * ratio * terms.need[term];
    double[] costs = terms.costs(term);
    multipliers[term] = new double[costs.length];
    for (int i = 0; i < costs.length && weight * costs[i] < start.bids[bidder]; i++) {
      multipliers[term][i] = ratio * (start.bids[bidder] - weight * costs[i]);
      active[term]++;
    }
  }

  @Override
  double serve(Work work) {
    double paid = 0;
    long visited = 0;
    for (int term = 0; term < multipliers.length; term++) {
      paid += pick(term);
      int[] sites = terms.sites(term);
      double[] row = multipliers[term];
      for (int i = 0, end = active[term]; i < end; i++) {
        earnings[sites[i]] += row[i];
      }
      visited += active[term];
    }
    work.spend((zones == null ? 5.0 : 8.0) * visited + 70.0 * offers.length * multipliers.length);
    return paid;
  }

  private double pick(int term) {
    if (!terms.lastOnly[term]) {
      return pickForSum(term);
    }
    return zones == null && picks[term].length <= 3
        ? pickForSecondOrThird(term)
        : pickForFarthest(term);
  }

  /** As {@link #pickForFarthest}, for the usual case, whose offers fit in registers. */
  private double pickForSecondOrThird(int term) {
    int[] sites = terms.sites(term);
    double[] costs = terms.costs(term);
    double weight = terms.weight[term];
    double[] row = multipliers[term];
    int[] picked = picks[term];
    boolean third = picked.length == 3;
    double best = terms.offList[term];
    double lowest = Double.POSITIVE_INFINITY;
    double next = Double.POSITIVE_INFINITY;
    int lowestAt = -1;
    int nextAt = -1;
    Arrays.fill(picked, -1);
    for (int i = 0; i < costs.length && weight * costs[i] < best; i++) {
      if (states[sites[i]] == SiteChoice.SHUT) {
        continue;
      }
      double total = weight * costs[i] + row[i] + (third ? lowest + next : lowest);
      if (total < best) {
        best = total;
        picked[0] = lowestAt;
        picked[1] = nextAt;
        picked[picked.length - 1] = i;
      }
      if (row[i] < lowest) {
        next = lowest;
        nextAt = lowestAt;
        lowest = row[i];
        lowestAt = i;
      } else if (row[i] < next) {
        next = row[i];
        nextAt = i;
      }
    }
    return best;
  }

  /** Tries each site as the farthest, with the lowest multipliers among the nearer ones. */
  private double pickForFarthest(int term) {
    int[] sites = terms.sites(term);
    double[] costs = terms.costs(term);
    double weight = terms.weight[term];
    double[] row = multipliers[term];
    int[] picked = picks[term];
    int others = picked.length - 1;
    // With zones one more is kept, in case the farthest shares a zone with one of them.
    int kept = zones == null ? others : others + 1;
    Arrays.fill(offers, Double.POSITIVE_INFINITY);
    Arrays.fill(offerPlaces, -1);
    Arrays.fill(picked, -1);
    double best = terms.offList[term];
    double cheapest = sumOfOffers(others, -1);
    double dearest = kept == 0 ? -1 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < costs.length && weight * costs[i] < best; i++) {
      if (weight * costs[i] + row[i] + cheapest < best && states[sites[i]] != SiteChoice.SHUT) {
        int clash = offerInZone(sites, i, others);
        double total =
            weight * costs[i] + row[i] + (clash < 0 ? cheapest : sumOfOffers(kept, clash));
        if (total < best) {
          best = total;
          System.arraycopy(offerPlaces, 0, picked, 0, others);
          if (clash >= 0) {
            picked[clash] = offerPlaces[others];
          }
          picked[others] = i;
        }
      }
      if (row[i] < dearest && states[sites[i]] != SiteChoice.SHUT) {
        keepOffer(sites, i, row[i], kept);
        cheapest = sumOfOffers(others, -1);
        dearest = offers[kept - 1];
      }
    }
    return best;
  }

  private double pickForSum(int term) {
    int[] sites = terms.sites(term);
    double[] costs = terms.costs(term);
    double weight = terms.weight[term];
    int need = picks[term].length;
    Arrays.fill(offers, terms.offList[term]);
    Arrays.fill(offerPlaces, -1);
    for (int i = 0; i < costs.length && weight * costs[i] < offers[need - 1]; i++) {
      double total = weight * costs[i] + multipliers[term][i];
      if (total < offers[need - 1] && states[sites[i]] != SiteChoice.SHUT) {
        keepOffer(sites, i, total, need);
      }
    }
    System.arraycopy(offerPlaces, 0, picks[term], 0, need);
    return sumOfOffers(need, -1);
  }

  private void keepOffer(int[] sites, int place, double value, int kept) {
    int clash = offerInZone(sites, place, kept);
    int at = clash < 0 ? kept - 1 : clash;
    if (value >= offers[at]) {
      return;
    }
    for (; at > 0 && value < offers[at - 1]; at--) {
      offers[at] = offers[at - 1];
      offerPlaces[at] = offerPlaces[at - 1];
    }
    offers[at] = value;
    offerPlaces[at] = place;
  }

  /** Which of the first offers is from the zone of the site at this place, or -1. */
  private int offerInZone(int[] sites, int place, int count) {
    for (int at = 0; zones != null && at < count && offerPlaces[at] >= 0; at++) {
      if (zones[sites[offerPlaces[at]]] == zones[sites[place]]) {
        return at;
      }
    }
    return -1;
  }

  private double sumOfOffers(int count, int skipped) {
    double sum = 0;
    for (int at = 0; at < count; at++) {
      sum += at == skipped ? 0 : offers[at];
    }
    return sum;
  }

  @Override
  double advance(double step, double fresh, Work work) {
    double length = 0;
    float keep = (float) (1 - fresh);
    float share = (float) fresh;
    for (int site = 0; site < pulls.length; site++) {
      pulls[site] = share * (float) choice.opened[site];
    }
    for (int term = 0; term < multipliers.length; term++) {
      int[] sites = terms.sites(term);
      double[] row = multipliers[term];
      float[] direction = directions[term];
      int end = active[term];
      for (int place : picks[term]) {
        if (place >= 0) {
          direction[place] += share / keep;
          end = Math.max(end, place + 1);
        }
      }
      double stride = step * scales[term];
      double squares = 0;
      for (int i = 0; i < end; i++) {
        // Adding and taking off a small number rounds to 0 what would become slow and subnormal.
        float heading = keep * direction[i] - pulls[sites[i]] + 1e-20f - 1e-20f;
        direction[i] = heading;
        double multiplier = row[i] + stride * heading;
        if (multiplier >= 0) {
          row[i] = multiplier;
          squares += heading * heading;
        } else {
          row[i] = 0;
        }
      }
      while (end > 0 && row[end - 1] == 0 && direction[end - 1] <= 0) {
        direction[--end] = 0;
      }
      active[term] = end;
      length += scales[term] * squares;
    }
    return length;
  }

  @Override
  public float[] save() {
    float[] saved = new float[Arrays.stream(active).sum() + multipliers.length];
    int at = 0;
    for (int term = 0; term < multipliers.length; term++) {
      saved[at++] = active[term];
      for (int i = 0; i < active[term]; i++) {
        saved[at++] = (float) (multipliers[term][i] / scales[term]);
      }
    }
    return saved;
  }

  @Override
  public void restore(float[] saved) {
    int at = 0;
    for (int term = 0; term < multipliers.length; term++) {
      Arrays.fill(multipliers[term], 0, active[term], 0);
      Arrays.fill(directions[term], 0, active[term], 0);
      active[term] = (int) saved[at++];
      for (int i = 0; i < active[term]; i++) {
        float multiplier = saved[at++];
        multipliers[term][i] = Float.isFinite(multiplier) ? multiplier * scales[term] : 0;
      }
    }
  }
}
