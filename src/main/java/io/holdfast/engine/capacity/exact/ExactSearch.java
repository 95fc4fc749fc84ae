package io.holdfast.engine.capacity.exact;

import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.bound.DemandBound;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.exact.PlacementListing.Candidate;
import io.holdfast.engine.capacity.knapsack.SiteValues;
import io.holdfast.engine.capacity.pricing.PricedAssignment;
import io.holdfast.engine.capacity.pricing.RoomPrices;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lists the placements that could beat the best plan, and rules them out one by one: by prices, and
 * then by a search over lists. It sweeps over those that are left with ever more work for each.
 *
 * <p>Guarantee: when none is left, the best plan is optimal, or no plan holds. Until then, the
 * least bound of those that are left is a bound on a sum. It needs no metric.
 */
public final class ExactSearch {
  /** With more placements than this, listing them is hopeless unless values rule out most. */
  private static final double MOST_PLACEMENTS = 3e7;

  private static final int MOST_SITES_WITH_VALUES = 130;
  private static final int EFFORT_GROWTH = 3;
  private static final int PASSES_BETWEEN_BOUNDS = 4;
  private static final int MOST_BOUNDS = 30;

  private final PlanningData data;
  private final Problem problem;
  private final DemandBound demand;
  private final BestPlan best;
  private final Supplier<SiteValues> siteValues;
  private final boolean bySum;
  private long workForListing = 5 * Work.MILLISECOND;
  private long workPerPlacement;
  private int sweeps;

  /** Those of this sweep, by rising bound; null until the placements are listed. */
  private @Nullable Deque<Candidate> waiting;

  private final List<Candidate> undecided = new ArrayList<>();
  private double leastUndecided = Double.POSITIVE_INFINITY;

  /** The values must bound the problem's sum; for a radius they are not asked for. */
  public ExactSearch(
      PlanningData data, DemandBound demand, BestPlan best, Supplier<SiteValues> siteValues) {
    this.data = data;
    this.demand = demand;
    this.best = best;
    this.siteValues = siteValues;
    problem = data.problem();
    bySum = problem.objective() == Objective.MEDIAN;
    workPerPlacement = 3000L * problem.clients().length * problem.maxL();
  }

  /** About how many placements there are. */
  public static double placements(Problem problem) {
    int sites = problem.allowedSites().length - problem.required().length;
    double all = 0;
    double ofSize = 1;
    for (int k = problem.required().length; k <= problem.k() && Double.isFinite(ofSize); k++) {
      all += k >= problem.constraints().minK() ? ofSize : 0;
      int chosen = k - problem.required().length;
      ofSize *= (sites - chosen) / (chosen + 1.0);
    }
    return Double.isFinite(ofSize) ? all : ofSize;
  }

  /** Whether it has a chance to list the placements of a problem that has about k centers. */
  public static boolean isWorthwhile(PlanningData data, int k) {
    Problem problem = data.problem();
    double placements = placements(problem);
    boolean hasValues =
        problem.objective() == Objective.MEDIAN
            && problem.allowedSites().length <= MOST_SITES_WITH_VALUES;
    return placements == 1
        || (data.affordsAllSites(k) && (hasValues || placements <= MOST_PLACEMENTS));
  }

  /**
   * Tries to list the placements, or to rule out the next. There are about k centers. Returns true.
   */
  public boolean step(int k, Work work) {
    Deque<Candidate> queue = waiting;
    if (queue == null) {
      list(k, work);
      return true;
    }
    if (queue.isEmpty()) {
      undecided.sort(Comparator.comparingDouble(Candidate::bound));
      queue.addAll(undecided);
      undecided.clear();
      leastUndecided = Double.POSITIVE_INFINITY;
      workPerPlacement = Math.min(workPerPlacement * EFFORT_GROWTH, Long.MAX_VALUE / 4);
      sweeps++;
    }
    Candidate next = queue.poll();
    double bound = next == null ? Double.POSITIVE_INFINITY : examine(next, work);
    if (next != null && bound < cutoff()) {
      undecided.add(new Candidate(next.centers(), bound));
      leastUndecided = Math.min(leastUndecided, bound);
    }
    double least = Math.min(leastUndecided, queue.isEmpty() ? cutoff() : queue.getFirst().bound());
    if (least >= cutoff()) {
      best.prove(best.cost());
    } else if (bySum && queue.size() % 64 == 0) {
      best.prove(least);
    }
    return true;
  }

  private void list(int k, Work work) {
    boolean fixed = Openings.areFixed(problem);
    NearSites near = fixed ? data.centersOnly(problem.required(), work) : data.allSites(k, work);
    SiteValues values = bySum ? siteValues.get() : SiteValues.none(problem.siteCount());
    Work part = work.part(workForListing);
    List<Candidate> found =
        new PlacementListing(data, tariff(), near, demand, values.values(), cutoff(), part)
            .list(values.base());
    workForListing *= 2;
    if (found != null) {
      found.sort(Comparator.comparingDouble(Candidate::bound));
      waiting = new ArrayDeque<>(found);
    }
  }

  /** For a radius, it allows only the lists of a better plan. */
  private Tariff tariff() {
    return bySum ? Tariff.own(problem) : Tariff.own(problem).within(Math.nextDown(best.cutoff()));
  }

  /** A placement whose bound is this high is ruled out. For a radius, costs do not count. */
  private double cutoff() {
    return bySum ? best.cutoff() : Double.POSITIVE_INFINITY;
  }

  /** Offers what it finds, and returns the placement's bound: infinite if it is ruled out. */
  private double examine(Candidate candidate, Work whole) {
    double bound = candidate.bound();
    whole.spend(100);
    Work work = whole.part(workPerPlacement);
    while (bound < cutoff() && !best.isSettled()) {
      Tariff tariff = tariff();
      var priced =
          new PricedAssignment(data, tariff, candidate.centers(), new RoomPrices(data), whole);
      int bounds = Math.min(MOST_BOUNDS, 2 + 5 * sweeps);
      for (int i = 0; i < bounds && bound < cutoff() && !whole.isDone(); i++) {
        priced.refine(PASSES_BETWEEN_BOUNDS, whole);
        bound = Math.max(bound, priced.bound(tariff, whole));
      }
      // Where trips are free a plan costs nothing, so a positive bound shows that there is none.
      if (bound >= cutoff() || priced.bound(tariff.free(), whole) > 0) {
        return Double.POSITIVE_INFINITY;
      }
      if (priced.round(workPerPlacement / 4, whole)) {
        best.offer(priced.assignment().evaluation(), whole);
      }
      if (tariff().cap() < tariff.cap()) {
        continue;
      }
      if (!ListSearch.isAffordable(problem, candidate.centers().length)) {
        break;
      }
      ListSearch.End end = ListSearch.run(priced, best, work);
      if (end != ListSearch.End.IMPROVED) {
        return end == ListSearch.End.EXHAUSTED ? Double.POSITIVE_INFINITY : bound;
      }
    }
    return bound;
  }
}
