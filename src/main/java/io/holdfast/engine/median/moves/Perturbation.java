package io.holdfast.engine.median.moves;

import static io.holdfast.engine.median.state.SwapEvaluator.NO_SITE;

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
  /** With a free k, one in so many kicks opens or closes a group and moves none. */
  private static final int RESIZE_EVERY = 3;

  private final SwapEvaluator state;
  private final Problem problem;
  private final NeighbourLists neighbours;
  private final SwapDescent descent;
  private final SpendingRepair repair;
  private final SplittableRandom random;

  Perturbation(
      SwapEvaluator state,
      NeighbourLists neighbours,
      SwapDescent descent,
      SpendingRepair repair,
      SplittableRandom random) {
    this.state = state;
    this.neighbours = neighbours;
    this.descent = descent;
    this.repair = repair;
    this.random = random;
    problem = state.problem;
  }

  /** Kicks at random until the work is done, or so many kicks in a row have gained nothing. */
  void run(int patience) {
    for (int idle = 0; idle < patience && !state.work.isDone(); idle++) {
      if (attempt(this::kick)) {
        idle = 0;
      }
    }
    state.recount();
  }

  /** Takes over, one neighbourhood at a time, whatever is better in another placement. */
  void borrowFrom(int[] other) {
    int[] foreign = Arrays.stream(other).filter(site -> !state.centers.contains(site)).toArray();
    if (foreign.length == 0 || state.work.isDone()) {
      return;
    }
    var relinking = new PathRelinking(state, other, foreign);
    int first = random.nextInt(foreign.length);
    for (int i = 0; i < foreign.length && !state.work.isDone(); i += problem.minL()) {
      int site = foreign[(first + i) % foreign.length];
      if (!state.centers.contains(site)) {
        attempt(() -> relinking.spreadFrom(site));
      }
    }
    state.recount();
  }

  private boolean attempt(Runnable kick) {
    int[] before = state.centers.toArray();
    double cost = state.cost();
    state.disturbed.clear();
    kick.run();
    repair.around(descent::nearby);
    double change = state.cost() - cost;
    if (state.isGain(-change)) {
      state.moveTo(before);
    }
    return state.isGain(change);
  }

  private void kick() {
    boolean far = random.nextBoolean();
    int center = randomCenter();
    for (int rivals = far ? random.nextInt(4) : 0; rivals > 0; rivals--) {
      int rival = randomCenter();
      center = state.loss(rival) < state.loss(center) ? rival : center;
    }
    Hits clients = state.clientsOf(center);
    if (clients.size() == 0) {
      move(new int[] {center}, dearClient());
      return;
    }
    int target = clients.item(random.nextInt(clients.size()));
    int[] group = GroupShift.groupOf(state, center, clients);
    int size = random.nextInt(3) > 0 ? group.length : 1 + random.nextInt(group.length);
    int point = far ? dearClient() : target;
    if (!problem.constraints().isKFree() || random.nextInt(RESIZE_EVERY) > 0) {
      move(Arrays.copyOf(group, size), point);
    } else if (random.nextBoolean()) {
      drop(Arrays.copyOf(group, size));
    } else {
      add(size, point);
    }
  }

  private void drop(int[] group) {
    for (int center : group) {
      if (state.centers.size() > problem.constraints().minK() && !problem.isRequired(center)) {
        state.close(center);
      }
    }
  }

  private void add(int count, int point) {
    int[] absent = new int[Math.min(count, problem.k() - state.centers.size())];
    Arrays.fill(absent, NO_SITE);
    move(absent, point);
  }

  private int randomCenter() {
    return state.centers.get(random.nextInt(state.centers.size()));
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
    return state.payment(point);
  }

  /** Moves as many of these centers as the constraints allow to the sites around a point. */
  private void move(int[] group, int point) {
    state.work.spend(500);
    int[] near = neighbours.ofPoint(point);
    if (near.length == 0) {
      return;
    }
    int[] sites = group.length > 1 ? neighbours.groupAt(near[0]) : near;
    for (int center : group) {
      if (center != NO_SITE && (problem.isRequired(center) || !state.centers.contains(center))) {
        continue;
      }
      for (int site : sites) {
        if (state.mayReplace(site, center)) {
          state.swap(site, center);
          break;
        }
      }
    }
  }
}
