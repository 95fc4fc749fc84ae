package io.holdfast.engine.median.bound;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * The relaxation with one number for each client, its bid: a site's toll is what the bid exceeds
 * its cost by. It is as strong as the linear program at {@code l} = 1 and where a client pays for
 * all its centers. Otherwise it bounds the farthest of {@code l} centers by their mean.
 */
final class ClientMultipliers extends AssignmentRelaxation {
  private static final int LEVELLING_ROUNDS = 5;

  private final boolean chargesAll;
  private final double[] bids;
  private final double[] scales;
  private final double[] directions;

  /** For each client, how many of its sites cost less than its bid. */
  private final int[] outbid;

  ClientMultipliers(CandidateLists menus, byte[] states, int k, int capacity, Charge charge) {
    super(menus, states, k, capacity);
    chargesAll = charge == Charge.ALL;
    bids = new double[menus.needs.length];
    Arrays.setAll(bids, client -> Math.min(menus.guesses[client], menus.beyond[client]));
    double floor = 0.05 * Arrays.stream(bids).average().orElse(0);
    scales = Arrays.stream(bids).map(bid -> bid + floor).toArray();
    directions = new double[bids.length];
    outbid = new int[bids.length];
  }

  /**
   * Evens out the sites' earnings, as the best bids do. A subgradient step lowers bids only around
   * the {@code k} richest sites, so it would take many steps for what this does in one.
   */
  void level(Work work) {
    for (int round = 0; round < LEVELLING_ROUNDS && !work.hasExpiredNow(); round++) {
      levelOnce(work);
    }
  }

  private void levelOnce(Work work) {
    evaluate(work);
    double[] richest = new double[bids.length];
    double sum = 0;
    int count = 0;
    for (int client = 0; client < bids.length; client++) {
      for (int i = 0; i < outbid[client]; i++) {
        int site = menus.sites[client][i];
        if (states[site] == FREE && earnings[site] > richest[client]) {
          richest[client] = earnings[site];
        }
      }
      sum += richest[client] > 0 ? StrictMath.log(richest[client]) : 0;
      count += richest[client] > 0 ? 1 : 0;
    }
    double typical = StrictMath.exp(sum / Math.max(1, count));
    for (int client = 0; client < bids.length; client++) {
      // In the plane, earnings grow as the third power of the bids; in more dimensions faster.
      double factor = richest[client] > 0 ? Math.sqrt(Math.sqrt(typical / richest[client])) : 1;
      bids[client] = Math.min(menus.beyond[client], bids[client] * Math.min(factor, 1.3));
    }
  }

  /** The client's toll for a site of this cost. */
  double toll(int client, double cost) {
    return Math.max(0, bids[client] - cost) * share(client);
  }

  /** How far this client's tolls move for a unit step. */
  double scale(int client) {
    return scales[client];
  }

  private double share(int client) {
    return chargesAll ? 1 : 1.0 / menus.needs[client];
  }

  @Override
  double serve(Work work) {
    double paid = 0;
    long visited = 0;
    for (int client = 0; client < bids.length; client++) {
      int[] sites = menus.sites[client];
      double[] costs = menus.costs[client];
      double bid = bids[client];
      double share = share(client);
      int end = outbid[client];
      while (end < costs.length && costs[end] < bid) {
        end++;
      }
      while (end > 0 && costs[end - 1] >= bid) {
        end--;
      }
      for (int i = 0; i < end; i++) {
        earnings[sites[i]] += (bid - costs[i]) * share;
      }
      outbid[client] = end;
      visited += end;
      paid += chargesAll ? bid * menus.needs[client] : bid;
    }
    work.spend(2.0 * visited + 50.0 * bids.length);
    return paid;
  }

  @Override
  double advance(double step, double fresh, Work work) {
    double length = 0;
    for (int client = 0; client < bids.length; client++) {
      int[] sites = menus.sites[client];
      int served = 0;
      for (int i = 0, end = outbid[client]; i < end; i++) {
        served += opened[sites[i]];
      }
      double slope = (menus.needs[client] - served) * share(client);
      double direction = directions[client] + fresh * (slope - directions[client]);
      directions[client] = direction;
      double bid = bids[client] + step * scales[client] * direction;
      bids[client] = Math.max(0, Math.min(bid, menus.beyond[client]));
      length += bid == bids[client] ? scales[client] * direction * direction : 0;
    }
    return length;
  }

  @Override
  float[] save() {
    float[] saved = new float[bids.length];
    for (int client = 0; client < bids.length; client++) {
      saved[client] = (float) (bids[client] / scales[client]);
    }
    return saved;
  }

  @Override
  void restore(float[] tolls) {
    for (int client = 0; client < bids.length; client++) {
      double bid = tolls[client] * scales[client];
      bids[client] = bid < menus.beyond[client] ? bid : menus.beyond[client];
    }
  }
}
