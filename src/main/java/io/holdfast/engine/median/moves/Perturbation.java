package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Iterated local search: moves a group of centers at once, descends around the change, and undoes
 * it all if the cost has risen.
 *
 * <p>Good placements hold centers in groups of {@code l}, and a client pays for the farthest of its
 * group. So no single swap can move a group, however badly it stands.
 */
final class Perturbation {

  private final SwapEvaluator layout;
  private final Problem problem;
  private final NeighbourLists vicinity;
  private final SwapDescent descent;
  private final SplittableRandom random;

  Perturbation(
      SwapEvaluator layout, NeighbourLists vicinity, SwapDescent descent, SplittableRandom random) {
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
    int[] foreign = Arrays.stream(other).filter(site -> !layout.centers.holds[site]).toArray();
    if (foreign.length == 0 || layout.work.isDone()) {
      return;
    }
    var adoption = new PathRelinking(layout, other, foreign);
    int first = random.nextInt(foreign.length);
    for (int i = 0; i < foreign.length && !layout.work.isDone(); i += problem.minL()) {
      int site = foreign[(first + i) % foreign.length];
      if (!layout.centers.holds[site]) {
        attempt(() -> adoption.spreadFrom(site));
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

  private void kick() {
    boolean far = random.nextBoolean();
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
    int[] group = GroupShift.groupOf(layout, center, clients);
    int size = random.nextInt(3) > 0 ? group.length : 1 + random.nextInt(group.length);
    move(Arrays.copyOf(group, size), far ? dearClient() : target);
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
    return problem.weight(point) * layout.nearest().distance(point, problem.l(point) - 1);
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
