package io.holdfast.engine.median;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Iterated local search: moves a group of centers at once, descends around the change, and undoes
 * it all if the cost has risen.
 *
 * <p>Good placements hold centers in groups of {@code l}, and a client pays for the farthest of its
 * group. So no single swap can move a group, however badly it stands.
 */
final class Kicks {
  private static final double FAR = Tune.get("far", 0.5);
  private final Layout layout;
  private final Problem problem;
  private final Vicinity vicinity;
  private final Descent descent;
  private final SplittableRandom random;

  Kicks(Layout layout, Vicinity vicinity, Descent descent, SplittableRandom random) {
    this.layout = layout;
    this.vicinity = vicinity;
    this.descent = descent;
    this.random = random;
    problem = layout.problem;
  }

  /** Kicks at random until the work is done, or so many kicks in a row have gained nothing. */
  void run(int patience) {
    for (int idle = 0; idle < patience && !layout.work.isDone(); idle++) {
      if (attempt(this::kick)) {
        idle = 0;
      }
    }
    layout.recount();
  }

  /** Takes over, one neighbourhood at a time, whatever is better in another placement. */
  void borrowFrom(int[] other) {
    var theirs = new SiteSet(problem.siteCount());
    Arrays.stream(other).forEach(theirs::add);
    for (int site : other) {
      if (!layout.centers.holds[site] && !layout.work.isDone()) {
        attempt(() -> adopt(site, theirs));
      }
    }
    layout.recount();
  }

  private boolean attempt(Runnable kick) {
    int[] before = layout.centers.toArray();
    double cost = layout.cost();
    layout.disturbed.clear();
    kick.run();
    descent.nearby();
    double change = layout.cost() - cost;
    if (layout.isGain(-change)) {
      layout.moveTo(before);
    }
    return layout.isGain(change);
  }

  /** Opens the other placement's sites outward from one of them, and stops where that is best. */
  private void adopt(int first, SiteSet theirs) {
    var pending = new ArrayDeque<Integer>(List.of(first));
    int[] best = layout.centers.toArray();
    double bestCost = Double.POSITIVE_INFINITY;
    for (int step = 0;
        step < 12 * problem.maxL() && !pending.isEmpty() && !layout.work.isDone();
        step++) {
      int site = pending.poll();
      if (layout.centers.holds[site] || !layout.mayReplace(site, Crowding.CLEAR)) {
        continue;
      }
      layout.open(site);
      int leaving = site;
      for (int i = 0; i < layout.centers.size(); i++) {
        int center = layout.centers.get(i);
        if (!theirs.holds[center]
            && (leaving == site || layout.loss(center) < layout.loss(leaving))) {
          leaving = center;
        }
      }
      layout.close(leaving);
      layout.work.spend(3.0 * layout.centers.size());
      if (layout.cost() < bestCost) {
        bestCost = layout.cost();
        best = layout.centers.toArray();
      }
      int next = bestGain(theirs);
      if (next >= 0) {
        pending.add(next);
      }
    }
    layout.moveTo(best);
  }

  private int bestGain(SiteSet theirs) {
    int best = -1;
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < theirs.size(); i++) {
      double change = layout.price(theirs.get(i));
      if (change < most) {
        most = change;
        best = theirs.get(i);
      }
    }
    return best;
  }

  private void kick() {
    boolean far = random.nextDouble() < FAR;
    int center = randomCenter();
    for (int rivals = far ? random.nextInt(4) : 0; rivals > 0; rivals--) {
      int rival = randomCenter();
      center = layout.loss(rival) < layout.loss(center) ? rival : center;
    }
    Hits clients = layout.clientsOf(center);
    if (clients.size() == 0) {
      move(new int[] {center}, dearClient());
      return;
    }
    int target = clients.item(random.nextInt(clients.size()));
    int[] group = groupOf(center, clients);
    int size = random.nextInt(3) > 0 ? group.length : 1 + random.nextInt(group.length);
    move(Arrays.copyOf(group, size), far ? dearClient() : target);
  }

  /** The center, and those that serve its nearest client with it. */
  private int[] groupOf(int center, Hits clients) {
    int home = 0;
    for (int i = 1; i < clients.size(); i++) {
      home = clients.distance(i) < clients.distance(home) ? i : home;
    }
    int point = clients.item(home);
    IntStream fellows =
        IntStream.range(0, problem.l(point))
            .map(rank -> layout.nearest.site(point, rank))
            .filter(site -> site != center && site != layout.nearest.none);
    return IntStream.concat(IntStream.of(center), fellows).limit(problem.l(point)).toArray();
  }

  private int randomCenter() {
    return layout.centers.get(random.nextInt(layout.centers.size()));
  }

  /** A client, more likely one that pays much. */
  private int dearClient() {
    int[] clients = problem.clients();
    int dearest = clients[random.nextInt(clients.length)];
    for (int rivals = random.nextInt(6); rivals > 0; rivals--) {
      int rival = clients[random.nextInt(clients.length)];
      dearest = payment(rival) > payment(dearest) ? rival : dearest;
    }
    return dearest;
  }

  private double payment(int point) {
    return problem.weight(point) * layout.nearest.distance(point, problem.l(point) - 1);
  }

  /** Moves as many of these centers as the constraints allow to the sites around a point. */
  private void move(int[] group, int point) {
    layout.work.spend(500);
    int[] near = vicinity.ofPoint(point);
    if (near.length == 0) {
      return;
    }
    int[] sites = group.length > 1 ? vicinity.groupAt(near[0]) : near;
    for (int center : group) {
      if (problem.isRequired(center) || !layout.centers.holds[center]) {
        continue;
      }
      for (int site : sites) {
        if (layout.mayReplace(site, center)) {
          layout.swap(site, center);
          break;
        }
      }
    }
  }
}
