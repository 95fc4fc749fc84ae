package io.holdfast.engine.median.search;

import io.holdfast.engine.median.aggregation.AggregatedNetwork;
import io.holdfast.engine.median.aggregation.AggregatedProblem;
import io.holdfast.engine.median.core.Groups;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.moves.IteratedLocalSearch;
import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SeparationConflicts;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Constraints;
import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A fresh start for a search: a group of centers at each median of a plain clustering. */
public final class GroupedStart {
  private static final int TRIES_PER_CENTER = 40;

  private static final double RESIZING_WORK = 50 * Work.MILLISECOND;

  private GroupedStart() {}

  /**
   * The problem at l = 1 with a median for each group that so many centers can form. It keeps a
   * cover. Opening costs become those of a group, and then a free k stays free.
   */
  public static Problem plain(Problem problem, int size, int centers) {
    int[] forbidden =
        IntStream.range(0, problem.siteCount()).filter(problem::isForbidden).toArray();
    Problem.Builder plain =
        problem.plain(problem.space(), Math.max(1, centers / size)).forbidden(forbidden);
    Cost cost = problem.cost();
    if (cost.isCover()) {
      plain.coverRadius(cost.coverRadius());
    }
    double trips = Arrays.stream(cost.rankWeights(problem.maxL())).sum();
    if (cost.hasOpeningCosts() && trips > 0) {
      double[] prices = new double[problem.siteCount()];
      Arrays.setAll(
          prices, site -> Math.min(cost.opening(site) * size / trips, Spaces.LARGEST_VALUE));
      plain.openingCosts(prices);
      if (problem.constraints().isKFree()) {
        plain.freeK(true).k(Math.max(1, problem.k() / size));
      }
    }
    return plain.build();
  }

  /** The mean size of the groups that the clients would like. */
  public static int groupSize(Problem problem) {
    if (problem.minL() == problem.maxL()) {
      return Groups.size(problem, problem.minL());
    }
    IntStream sizes = Arrays.stream(problem.clients()).map(p -> Groups.size(problem, problem.l(p)));
    return (int) Math.round(sizes.average().orElse(1));
  }

  /** The required sites and the groups, as far as the separation allows; not always {@code k}. */
  static int[] around(
      Problem problem, int[] medians, int size, NeighbourLists neighbours, Work work) {
    var chosen = new IndexSet(problem.siteCount());
    var conflicts = new SeparationConflicts(problem, work);
    for (int site : problem.required()) {
      chosen.add(site);
      conflicts.open(site);
    }

    for (int median : medians) {
      // Only a search for sites far enough apart takes long.
      if (problem.minSeparation() > 0 && work.hasExpiredNow()) {
        break;
      }
      int[] sites =
          problem.minSeparation() > 0
              ? neighbours.around(
                  median, 4 * size + problem.siteCount() / (size * medians.length), problem.zones())
              : neighbours.groupAt(median);
      for (int i = 0, opened = 0; i < sites.length && opened < size; i++) {
        if (!chosen.contains(sites[i]) && conflicts.obstacle(sites[i]) == Blockers.NONE) {
          chosen.add(sites[i]);
          conflicts.open(sites[i]);
          opened++;
        }
      }
    }
    return chosen.toArray();
  }

  /**
   * The centers, changed on a coarse level so that as a rule their number and price are allowed.
   */
  static int[] fitted(SumObjective goal, int[] centers, SplittableRandom random, Work work) {
    AggregatedProblem level =
        goal.problem().space().hasCheapDistances()
            ? AggregatedProblem.of(goal, centers, 1000 + 20 * centers.length, random, work)
            : AggregatedNetwork.of(goal, centers, 200 * Work.MILLISECOND, random, work);
    if (level == null) {
      // Too many for a sketch, so a few more or fewer hardly matter. The required ones come first.
      IntStream others = Arrays.stream(goal.problem().allowedSites());
      return IntStream.concat(Arrays.stream(centers), others)
          .distinct()
          .limit(
              Math.min(
                  goal.problem().k(),
                  Math.max(centers.length, goal.problem().constraints().minK())))
          .toArray();
    }
    var search = new IteratedLocalSearch(level.goal(), level.lower(centers), random, work);
    if (resize(search.state, random) && search.state.spending.isOverLimit()) {
      work.allow(RESIZING_WORK, () -> search.descend(0));
    }
    return level.lift(search.centers());
  }

  /** Closes or opens centers greedily; returns whether their number is then allowed. */
  static boolean resize(SwapEvaluator state, SplittableRandom random) {
    Work work = state.work;
    work.allow(Math.max((double) work.left(), RESIZING_WORK), () -> resizeGreedily(state, random));
    int count = state.centers.size();
    return count >= state.problem.constraints().minK() && count <= state.problem.k();
  }

  private static void resizeGreedily(SwapEvaluator state, SplittableRandom random) {
    Constraints constraints = state.problem.constraints();
    int[] sites = state.problem.allowedSites();
    while (state.centers.size() > constraints.maxK() && !state.work.isDone()) {
      state.close(state.cheapest());
    }
    while (state.centers.size() < constraints.minK() && !state.work.isDone()) {
      int best = -1;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < TRIES_PER_CENTER; i++) {
        int site = sites[random.nextInt(sites.length)];
        if (state.mayReplace(site, Blockers.NONE)) {
          state.price(site);
          if (state.gain() > most) {
            most = state.gain();
            best = site;
          }
        }
      }
      if (best < 0) {
        return;
      }
      state.open(best);
    }
  }
}
