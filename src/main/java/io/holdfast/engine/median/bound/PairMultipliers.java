package io.holdfast.engine.median.bound;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation with a toll for each client and site. A client picks {@code l} sites in distinct
 * zones, and pays their tolls and what the problem would charge it for them. So unlike {@link
 * ClientMultipliers} it knows that a client pays for the farthest, and it knows of zones.
 */
final class PairMultipliers extends AssignmentRelaxation {
  private final boolean chargesAll;
  private final int @Nullable [] zones;
  private final double[] scales;
  private final double[][] tolls;
  private final float[][] directions;

  /** For each client, the length of its menu past which tolls and directions are 0. */
  private final int[] active;

  /** For each client, the places on its menu that it has picked; -1 is a site off the menu. */
  private final int[][] picks;

  /** The cheapest offers so far, one of each zone, while a client reads its menu. */
  private final double[] offers;

  private final int[] offerPlaces;

  /** Starts from the other relaxation's tolls, and so from at least its bound. */
  PairMultipliers(ClientMultipliers start, Problem problem) {
    super(start.menus, start.states, start.k, 1);
    chargesAll = problem.charge() == Charge.ALL;
    zones = problem.zones();
    int clients = menus.needs.length;
    scales = new double[clients];
    tolls = new double[clients][];
    directions = new float[clients][];
    active = new int[clients];
    picks = new int[clients][];
    for (int client = 0; client < clients; client++) {
      double[] costs = menus.costs[client];
      scales[client] = start.scale(client);
      tolls[client] = new double[costs.length];
      directions[client] = new float[costs.length];
      picks[client] = new int[menus.needs[client]];
      for (int i = 0; i < costs.length; i++) {
        tolls[client][i] = start.toll(client, costs[i]);
        active[client] += tolls[client][i] > 0 ? 1 : 0;
      }
    }
    offers = new double[problem.maxL()];
    offerPlaces = new int[offers.length];
  }

  @Override
  double serve(Work work) {
    double paid = 0;
    long visited = 0;
    for (int client = 0; client < tolls.length; client++) {
      paid += chargesAll ? pickForSum(client) : pickForFarthest(client);
      int[] sites = menus.sites[client];
      double[] row = tolls[client];
      for (int i = 0, end = active[client]; i < end; i++) {
        earnings[sites[i]] += row[i];
      }
      visited += active[client];
    }
    work.spend((zones == null ? 5.0 : 8.0) * visited + 70.0 * offers.length * tolls.length);
    return paid;
  }

  /** Tries each site as the farthest, with the lowest tolls among the nearer ones. */
  private double pickForFarthest(int client) {
    int[] sites = menus.sites[client];
    double[] costs = menus.costs[client];
    double[] row = tolls[client];
    int[] picked = picks[client];
    int others = picked.length - 1;
    // With zones one more is kept, in case the farthest shares a zone with one of them.
    int kept = zones == null ? others : others + 1;
    Arrays.fill(offers, Double.POSITIVE_INFINITY);
    Arrays.fill(offerPlaces, -1);
    Arrays.fill(picked, -1);
    double best = menus.beyond[client];
    double cheapest = sumOfOffers(others, -1);
    double dearest = kept == 0 ? -1 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < costs.length && costs[i] < best; i++) {
      if (costs[i] + row[i] + cheapest < best && states[sites[i]] != SHUT) {
        int clash = offerInZone(sites, i, others);
        double total = costs[i] + row[i] + (clash < 0 ? cheapest : sumOfOffers(kept, clash));
        if (total < best) {
          best = total;
          System.arraycopy(offerPlaces, 0, picked, 0, others);
          if (clash >= 0) {
            picked[clash] = offerPlaces[others];
          }
          picked[others] = i;
        }
      }
      if (row[i] < dearest && states[sites[i]] != SHUT) {
        keepOffer(sites, i, row[i], kept);
        cheapest = sumOfOffers(others, -1);
        dearest = offers[kept - 1];
      }
    }
    return best;
  }

  private double pickForSum(int client) {
    int[] sites = menus.sites[client];
    double[] costs = menus.costs[client];
    int need = picks[client].length;
    Arrays.fill(offers, menus.beyond[client]);
    Arrays.fill(offerPlaces, -1);
    for (int i = 0; i < costs.length && costs[i] < offers[need - 1]; i++) {
      double total = costs[i] + tolls[client][i];
      if (total < offers[need - 1] && states[sites[i]] != SHUT) {
        keepOffer(sites, i, total, need);
      }
    }
    System.arraycopy(offerPlaces, 0, picks[client], 0, need);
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
    for (int client = 0; client < tolls.length; client++) {
      int[] sites = menus.sites[client];
      double[] row = tolls[client];
      float[] direction = directions[client];
      int end = active[client];
      for (int place : picks[client]) {
        if (place >= 0) {
          direction[place] += share / keep;
          end = Math.max(end, place + 1);
        }
      }
      double stride = step * scales[client];
      double squares = 0;
      for (int i = 0; i < end; i++) {
        // Adding and taking off a small number rounds to 0 what would become slow and subnormal.
        float heading = keep * direction[i] - share * opened[sites[i]] + 1e-20f - 1e-20f;
        direction[i] = heading;
        double toll = row[i] + stride * heading;
        if (toll >= 0) {
          row[i] = toll;
          squares += heading * heading;
        } else {
          row[i] = 0;
        }
      }
      while (end > 0 && row[end - 1] == 0 && direction[end - 1] <= 0) {
        direction[--end] = 0;
      }
      active[client] = end;
      length += scales[client] * squares;
    }
    return length;
  }

  @Override
  float[] save() {
    float[] saved = new float[Arrays.stream(active).sum() + tolls.length];
    int at = 0;
    for (int client = 0; client < tolls.length; client++) {
      saved[at++] = active[client];
      for (int i = 0; i < active[client]; i++) {
        saved[at++] = (float) (tolls[client][i] / scales[client]);
      }
    }
    return saved;
  }

  @Override
  void restore(float[] saved) {
    int at = 0;
    for (int client = 0; client < tolls.length; client++) {
      Arrays.fill(tolls[client], 0, active[client], 0);
      Arrays.fill(directions[client], 0, active[client], 0);
      active[client] = (int) saved[at++];
      for (int i = 0; i < active[client]; i++) {
        float toll = saved[at++];
        tolls[client][i] = Float.isFinite(toll) ? toll * scales[client] : 0;
      }
    }
  }
}
