package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.core.Groups;
import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Space;
import java.util.Arrays;

/**
 * Moves a group of centers a short way. A client pays for the farthest of its group, so a group
 * that stands together gains nothing from moving one of its centers: all must move at once.
 */
final class GroupShift {
  /** A group is tried only if it alone serves this share of the clients that reach it. */
  private static final double LEAST_SHARE = 0.35;

  private final SwapEvaluator state;
  private final Problem problem;
  private final NeighbourLists neighbours;
  private final boolean applies;
  private final Hits members = new Hits();

  GroupShift(SwapEvaluator state, NeighbourLists neighbours) {
    this.state = state;
    this.neighbours = neighbours;
    problem = state.problem;
    // A cover's group would move for clients that it does not have yet.
    applies =
        Groups.size(problem, problem.maxL()) > 1
            && problem.minSeparation() == 0
            && !problem.cost().isCover();
  }

  /** The nearest of one or more hits. */
  static int nearestOf(Hits hits) {
    int nearest = 0;
    for (int i = 1; i < hits.size(); i++) {
      nearest = hits.distance(i) < hits.distance(nearest) ? i : nearest;
    }
    return hits.item(nearest);
  }

  /** The center, and those that serve its nearest client with it. */
  static int[] groupOf(SwapEvaluator state, int center, Hits clients) {
    if (clients.size() == 0) {
      return new int[] {center};
    }
    int point = nearestOf(clients);
    int[] group = new int[state.problem.l(point)];
    group[0] = center;
    int size = 1;
    for (int rank = 0; rank < group.length && size < group.length; rank++) {
      int site = state.nearest().site(point, rank);
      if (site != center && site != state.nearest().none) {
        group[size++] = site;
      }
    }
    return size == group.length ? group : Arrays.copyOf(group, size);
  }

  /** Moves the center's group to the nearby sites that suit its own clients best, if that gains. */
  void tryAt(int center) {
    if (!applies) {
      return;
    }
    Hits clients = state.clientsOf(center);
    int[] group = groupOf(state, center, clients);
    // The group gets one try, when the last of its centers has had its turn.
    for (int fellow : group) {
      if (state.disturbed.contains(fellow) || problem.isRequired(fellow)) {
        return;
      }
    }
    findMembers(group, clients);
    if (group.length == 1 || members.size() < LEAST_SHARE * clients.size()) {
      return;
    }
    int[] best = group;
    double least = costOf(group);
    for (int site : neighbours.ofSite(center)) {
      int[] sites = freeSites(neighbours.groupAt(site), group);
      double cost = sites.length == group.length ? costOf(sites) : least;
      if (state.isGain(cost - least)) {
        least = cost;
        best = sites;
      }
    }
    if (!Arrays.equals(best, group)) {
      shift(group, best);
    }
  }

  private void findMembers(int[] group, Hits clients) {
    members.clear();
    for (int i = 0; i < clients.size(); i++) {
      int point = clients.item(i);
      boolean member = problem.l(point) <= group.length;
      for (int rank = 0; member && rank < problem.l(point); rank++) {
        member = contains(group, state.nearest().site(point, rank));
      }
      if (member) {
        members.add(point, 0);
      }
    }
    state.work.spend(5.0 * clients.size() * group.length);
  }

  /** The first sites that are closed or the group's own, and no more than it needs. */
  private int[] freeSites(int[] sites, int[] group) {
    int[] free = new int[group.length];
    int size = 0;
    for (int i = 0; i < sites.length && size < free.length; i++) {
      if (!state.centers.contains(sites[i]) || contains(group, sites[i])) {
        free[size++] = sites[i];
      }
    }
    return size == free.length ? free : new int[0];
  }

  private double costOf(int[] sites) {
    Space space = problem.space();
    double cost = problem.cost().opening(sites);
    for (int i = 0; i < members.size(); i++) {
      double farthest = 0;
      for (int site : sites) {
        farthest = Math.max(farthest, space.distance(members.item(i), site));
      }
      cost += problem.weight(members.item(i)) * farthest;
    }
    state.work.spend(30 + members.size() * (2 + space.distanceCost()) * sites.length);
    return cost;
  }

  private void shift(int[] group, int[] sites) {
    double before = state.cost();
    int[] wereDisturbed = state.disturbed.toArray();
    exchange(group, sites);
    if (!state.isGain(state.cost() - before)) {
      exchange(sites, group);
      state.disturbed.clear();
      Arrays.stream(wereDisturbed).forEach(state.disturbed::add);
    }
  }

  private void exchange(int[] leaving, int[] entering) {
    for (int site : entering) {
      if (!state.centers.contains(site)) {
        state.open(site);
      }
    }
    for (int center : leaving) {
      if (!contains(entering, center)) {
        state.close(center);
      }
    }
  }

  private static boolean contains(int[] sites, int site) {
    for (int member : sites) {
      if (member == site) {
        return true;
      }
    }
    return false;
  }
}
