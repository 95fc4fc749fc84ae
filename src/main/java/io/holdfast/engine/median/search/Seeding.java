package io.holdfast.engine.median.search;

import io.holdfast.engine.median.aggregation.AggregatedProblem;
import io.holdfast.engine.median.aggregation.ClientSample;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.ReachIndex;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * A first plain clustering: opens the site nearest to a random client again and again, and draws a
 * client more likely the more it pays. Clients that reach no center come first.
 */
public final class Seeding {
  private Seeding() {}

  private record Turn(int point, double urgency, double luck) {}

  /** At most {@code k} sites; fewer only if every client has its nearest site. */
  public static int[] of(Problem plain, int k, SplittableRandom random, Work work) {
    long size = 2000 + 20L * k;
    Space space = plain.space();
    // Coordinates leave no client unreachable, so a sample of them misses nothing that matters.
    if (space.hasSpatialIndex() && plain.clients().length > 4 * size) {
      ClientSample sample = ClientSample.of(plain, new int[0], (int) size, random, work);
      int[] sites = AggregatedProblem.sitesNear(plain, sample.points(), new int[0], work);
      int[] seeds = ofAll(sample.applyTo(plain, sites), k, random, work);
      if (seeds.length == k) {
        return Indices.pick(sites, seeds);
      }
    }
    return ofAll(plain, k, random, work);
  }

  private static int[] ofAll(Problem plain, int k, SplittableRandom random, Work work) {
    Space space = plain.space();
    double[] unserved = new double[plain.pointCount()];
    Arrays.setAll(unserved, point -> plain.isClient(point) ? Double.POSITIVE_INFINITY : -1);
    ReachIndex payments = space.indexPoints(unserved);
    SiteIndex sites = space.indexSites(plain.allowedSites());
    var queue = new PriorityQueue<Turn>((a, b) -> Double.compare(b.urgency, a.urgency));
    int[] clients = plain.clients();
    var chosen = new IndexSet(plain.siteCount());
    var hits = new Hits();
    int first = clients.length == 0 ? 0 : random.nextInt(clients.length);
    for (int i = 0; i < clients.length; i++) {
      int point = clients[(first + i) % clients.length];
      if (payments.reach(point) == Double.POSITIVE_INFINITY && chosen.size() < k) {
        sites.nearest(point, 1, null, hits);
        open(hits, chosen, payments, true);
      }
    }
    for (int point : clients) {
      double luck = plain.weight(point) / (1e-9 + random.nextExponential());
      queue.add(new Turn(point, luck * payments.reach(point), luck));
    }
    while (chosen.size() < k && !queue.isEmpty()) {
      Turn turn = queue.poll();
      double urgency = turn.luck * payments.reach(turn.point);
      if (urgency < turn.urgency) {
        queue.add(new Turn(turn.point, urgency, turn.luck));
      } else {
        sites.nearest(turn.point, 1, null, hits);
        open(hits, chosen, payments, !work.hasExpiredNow());
      }
    }
    work.spend(100.0 * clients.length);
    work.spend(SumWork.ofNearest(space, k, 1));
    return chosen.toArray();
  }

  /** Opens the site in the hits, if there is one. */
  private static void open(Hits hits, IndexSet chosen, ReachIndex payments, boolean update) {
    if (hits.size() == 0 || chosen.contains(hits.item(0))) {
      return;
    }
    chosen.add(hits.item(0));
    if (update) {
      payments.reaching(hits.item(0), hits);
      for (int i = 0; i < hits.size(); i++) {
        payments.setReach(hits.item(i), hits.distance(i));
      }
      payments.tighten();
    }
  }
}
