package io.holdfast.engine.median.bound;

import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * What the lower bounds see of a problem: for each client, its nearest sites by rising cost, and a
 * cost that no site off the list undercuts. A cost is a distance times the client's weight.
 *
 * <p>Charging every site off the list that cost makes no placement dearer, so a bound for the menus
 * is a bound for the problem. That needs no metric.
 */
final class CandidateLists {
  final int[][] sites;
  final double[][] costs;

  /** For each client, the least cost of a site that is not listed. */
  final double[] beyond;

  /** For each client, its {@code l}. */
  final int[] needs;

  /** For each client, a guess at the cost up to which sites compete for it. */
  final double[] guesses;

  private final boolean whole;
  private final long entries;

  /** Lists a client's sites up to a distance. */
  interface Source {
    void within(int point, double radius, Hits out);
  }

  /**
   * @param longest the most sites to list for one client
   */
  CandidateLists(CandidateRadii horizons, double stretch, int longest, Source source, Work work) {
    int[] clients = horizons.problem().clients();
    sites = new int[clients.length][0];
    costs = new double[clients.length][0];
    beyond = new double[clients.length];
    guesses = new double[clients.length];
    needs = Arrays.stream(clients).map(horizons.problem()::l).toArray();
    work.parallel()
        .forRanges(
            clients.length,
            64,
            (from, to) -> {
              var hits = new Hits();
              for (int client = from; client < to && !work.budget().expired(); client++) {
                double radius = horizons.radius(clients[client], stretch);
                source.within(clients[client], radius, hits);
                double weight = horizons.problem().weight(clients[client]);
                list(client, hits, weight, radius, longest);
                guesses[client] = weight * horizons.guess(clients[client]);
              }
            });
    entries = Arrays.stream(costs).mapToLong(row -> row.length).sum();
    // Menus that list little but zeros say nothing of the costs beyond, which must not be cut to 0.
    long priced =
        Arrays.stream(costs).filter(row -> row.length > 0 && row[row.length - 1] > 0).count();
    whole = 2 * priced > costs.length && Arrays.stream(costs).allMatch(CandidateLists::isWhole);
    if (whole) {
      Arrays.setAll(beyond, client -> Math.floor(beyond[client]));
    }
  }

  private static boolean isWhole(double[] row) {
    for (double cost : row) {
      if (cost != Math.rint(cost)) {
        return false;
      }
    }
    return true;
  }

  long entries() {
    return entries;
  }

  /** The least cost that a placement can have, if it has at least this one. */
  double roundUp(double bound) {
    return whole ? Math.ceil(bound) : bound;
  }

  private void list(int client, Hits hits, double weight, double radius, int longest) {
    int[] order = order(hits);
    int length = Math.min(order.length, longest);
    sites[client] = new int[length];
    costs[client] = new double[length];
    for (int i = 0; i < length; i++) {
      sites[client][i] = hits.item(order[i]);
      costs[client][i] = weight * hits.distance(order[i]);
    }
    beyond[client] = weight * (length < order.length ? hits.distance(order[length]) : radius);
  }

  /** The hits' places by rising distance. Buckets leave little for an insertion sort to do. */
  private static int[] order(Hits hits) {
    int size = hits.size();
    double farthest = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      farthest = Math.max(farthest, hits.distance(i));
    }
    int[] buckets = new int[size];
    int[] starts = new int[size + 2];
    for (int i = 0; i < size; i++) {
      double share = hits.distance(i) / farthest;
      buckets[i] = (int) (share * share * size);
      starts[buckets[i] + 1]++;
    }
    for (int bucket = 0; bucket <= size; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[starts[buckets[i]]++] = i;
    }
    long shifts = 0;
    for (int i = 1; i < size; i++) {
      int hit = order[i];
      int at = i;
      for (; at > 0 && hits.distance(order[at - 1]) > hits.distance(hit); at--) {
        order[at] = order[at - 1];
      }
      order[at] = hit;
      shifts += i - at;
      if (shifts > 20L * size) {
        hits.sort();
        return Indices.upTo(size);
      }
    }
    return order;
  }
}
