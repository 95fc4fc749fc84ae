package io.holdfast.engine.median.search;

import io.holdfast.engine.median.aggregation.AggregatedNetwork;
import io.holdfast.engine.median.aggregation.AggregatedProblem;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SeparationConflicts;
import io.holdfast.engine.median.state.SiteSet;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Charge;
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
    return problem.toBuilder()
        .k(Math.max(1, problem.k() / size))
        .l(1)
        .pointL(null)
        .zones(null)
        .required()
        .minSeparation(0)
        .centersAreClients(true)
        .charge(Charge.LTH)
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
      Problem problem, int[] medians, int size, NeighbourLists vicinity, Work work) {
    var chosen = new SiteSet(problem.siteCount());
    var crowding = new SeparationConflicts(problem, work);
    for (int site : problem.required()) {
      chosen.add(site);
      crowding.change(site, 1);
    }

    for (int median : medians) {
      // Only a search for sites far enough apart takes long.
      if (problem.minSeparation() > 0 && work.hasExpiredNow()) {
        break;
      }
      int[] sites =
          problem.minSeparation() > 0
              ? vicinity.around(
                  median, 4 * size + problem.siteCount() / problem.k(), problem.zones())
              : vicinity.groupAt(median);
      for (int i = 0, opened = 0; i < sites.length && opened < size; i++) {
        if (!chosen.holds[sites[i]] && crowding.obstacle(sites[i]) == SeparationConflicts.CLEAR) {
          chosen.add(sites[i]);
          crowding.change(sites[i], 1);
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
    var layout = new SwapEvaluator(level.goal(), level.lower(centers), work);
    resize(layout, random);
    return level.lift(layout.centers.toArray());
  }

  /** Closes or opens centers greedily; returns whether that has made them exactly {@code k}. */
  static boolean resize(SwapEvaluator layout, SplittableRandom random) {
    Work work = layout.work;
    work.allow(Math.max((double) work.left(), RESIZING_WORK), () -> resizeGreedily(layout, random));
    return layout.centers.size() == layout.problem.k();
  }

  private static void resizeGreedily(SwapEvaluator layout, SplittableRandom random) {
    int k = layout.problem.k();
    int[] sites = layout.problem.allowedSites();
    while (layout.centers.size() > k && !layout.work.isDone()) {
      layout.close(layout.cheapest());
    }
    while (layout.centers.size() < k && !layout.work.isDone()) {
      int best = -1;
      double most = -1;
      for (int i = 0; i < TRIES_PER_CENTER; i++) {
        int site = sites[random.nextInt(sites.length)];
        if (layout.mayReplace(site, SeparationConflicts.CLEAR)) {
          layout.price(site);
          if (layout.gain() > most) {
            most = layout.gain();
            best = site;
          }
        }
      }
      if (best < 0) {
        return;
      }
      layout.open(best);
    }
  }
}
