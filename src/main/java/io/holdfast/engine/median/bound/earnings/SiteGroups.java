package io.holdfast.engine.median.bound.earnings;

import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Nested groups of neighbouring sites. Each level draws some of the leaders of the level below, and
 * the other leaders join the nearest of those with their groups. Only a network has levels, since
 * only there a query for many sites costs no more than for one.
 */
public final class SiteGroups {
  /** About so many groups make up one of the next level. */
  private static final int FAN_OUT = 4;

  /** For each level, the leader that each leader of the level below has joined. */
  private final List<int[]> joined = new ArrayList<>();

  private final int[] allowed;

  /** Sites with the same leader at this level; at level 0 each is its own. */
  record Group(int[] sites, int level) {}

  /**
   * @param fewest no level has much fewer groups than this
   */
  public SiteGroups(Problem problem, double fewest, SplittableRandom random, Work work) {
    allowed = problem.allowedSites();
    Space between = problem.space().hasCheapDistances() ? null : problem.space().betweenSites();
    int[] leaders = allowed;
    while (between != null && leaders.length > FAN_OUT * fewest && !work.hasExpiredNow()) {
      leaders = Arrays.stream(leaders).filter(site -> random.nextInt(FAN_OUT) == 0).toArray();
      NearestTable nearest = between.nearest(leaders, null, 1, work.parallel());
      work.spend(SumWork.ofNearest(between, leaders.length, 1));
      joined.add(nearest.sites());
    }
  }

  Group all() {
    return new Group(allowed, joined.size() + 1);
  }

  /** The parts of a group of several sites, at the first level where it has several. */
  List<Group> split(Group group) {
    int level = group.level - 1;
    if (level == 0) {
      return Arrays.stream(group.sites).mapToObj(site -> new Group(new int[] {site}, 0)).toList();
    }
    List<Group> parts =
        Arrays.stream(group.sites)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    site -> leader(site, level), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(sites -> new Group(sites.stream().mapToInt(site -> site).toArray(), level))
            .toList();
    return parts.size() == 1 ? split(parts.get(0)) : parts;
  }

  /** A site that reaches no leader stays its own. */
  private int leader(int site, int level) {
    int leader = site;
    for (int below = 0; below < level; below++) {
      leader = joined.get(below)[leader] < 0 ? leader : joined.get(below)[leader];
    }
    return leader;
  }
}
