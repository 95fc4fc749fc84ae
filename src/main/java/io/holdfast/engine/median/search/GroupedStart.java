package io.holdfast.engine.median.search;

import io.holdfast.engine.median.aggregation.AggregatedNetwork;
import io.holdfast.engine.median.aggregation.AggregatedProblem;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SeparationConflicts;
import io.holdfast.engine.median.state.SiteSet;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A fresh start for a search: a group of centers at each median of a plain clustering. */
public final class GroupedStart {
  private static final int TRIES_PER_CENTER = 40;

  private static final double RESIZING_WORK = 50 * Work.MILLISECOND;

  private GroupedStart() {}

  /** The plain problem with a median for each group that the centers can form. */
  public static Problem plain(Problem problem) {
    return plain(problem, groupSize(problem));
  }

  /** The same for groups of this size. */
  static Problem plain(Problem problem, int size) {
    int[] forbidden =
        IntStream.range(0, problem.siteCount()).filter(problem::isForbidden).toArray();
    return problem
        .plain(problem.space(), Math.max(1, problem.k() / size))
        .forbidden(forbidden)
        .build();
  }

  /** The clients' mean {@code l}. */
  static int groupSize(Problem problem) {
    return problem.minL() == problem.maxL()
        ? problem.minL()
        : (int) Math.round(Arrays.stream(problem.clients()).map(problem::l).average().orElse(1));
  }

  /** The required sites and the groups, as far as the separation allows; not always {@code k}. */
  static int[] around(
      Problem problem, int[] medians, int size, NeighbourLists neighbours, Work work) {
    var chosen = new SiteSet(problem.siteCount());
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
                  median, 4 * size + problem.siteCount() / problem.k(), problem.zones())
              : neighbours.groupAt(median);
      for (int i = 0, opened = 0; i < sites.length && opened < size; i++) {
        if (!chosen.holds[sites[i]] && conflicts.obstacle(sites[i]) == Blockers.NONE) {
          chosen.add(sites[i]);
          conflicts.open(sites[i]);
          opened++;
        }
      }
    }
    return chosen.toArray();
  }

  /** The same centers with some more or fewer, chosen on a coarse level; as a rule {@code k}. */
  static int[] resized(SumObjective goal, int[] centers, SplittableRandom random, Work work) {
    AggregatedProblem level =
        goal.problem().space().hasCheapDistances()
            ? AggregatedProblem.of(goal, centers, 1000 + 20 * centers.length, random, work)
            : AggregatedNetwork.of(goal, centers, 200 * Work.MILLISECOND, random, work);
    if (level == null) {
      // Too many for a sketch, so a few more or fewer hardly matter. The required ones come first.
      IntStream others = Arrays.stream(goal.problem().allowedSites());
      return IntStream.concat(Arrays.stream(centers), others)
          .distinct()
          .limit(goal.problem().k())
          .toArray();
    }
    var state = new SwapEvaluator(level.goal(), level.lower(centers), work);
    resize(state, random);
    return level.lift(state.centers.toArray());
  }

  /** Closes or opens centers greedily; returns whether that has made them exactly {@code k}. */
  static boolean resize(SwapEvaluator state, SplittableRandom random) {
    Work work = state.work;
    work.allow(Math.max((double) work.left(), RESIZING_WORK), () -> resizeGreedily(state, random));
    return state.centers.size() == state.problem.k();
  }

  private static void resizeGreedily(SwapEvaluator state, SplittableRandom random) {
    int k = state.problem.k();
    int[] sites = state.problem.allowedSites();
    while (state.centers.size() > k && !state.work.isDone()) {
      state.close(state.cheapest());
    }
    while (state.centers.size() < k && !state.work.isDone()) {
      int best = -1;
      double most = -1;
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
