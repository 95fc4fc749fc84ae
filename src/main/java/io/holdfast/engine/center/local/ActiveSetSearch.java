package io.holdfast.engine.center.local;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.Prices;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.subproblem.ActiveClients;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.center.subproblem.ViolationFinder;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for centers that serve a subproblem within a radius. It searches on the active clients
 * alone, and whenever those are served, adds the points that are not.
 */
public final class ActiveSetSearch {
  private static final long CAPACITY = 2_500_000;

  /** When there is no room, the lightest clients go: enough that it is not soon full again. */
  private static final double KEPT_WHEN_FULL = 0.7;

  private static final double LARGEST_CARRIED_WEIGHT = 1e6;

  private final Problem problem;
  private final SplittableRandom random;
  private final CenterSlots centers;
  private final ActiveClients active;
  private final ViolationFinder violations;
  private final SpendingRates rates;
  private final int[] cheapestFirst;
  private @Nullable Allowance counts;
  private @Nullable RowWeightingSearch search;
  private double searchRadius;
  private long pastSteps;

  /** Will look within radii up to {@code reach}, from a placement that keeps the separation. */
  public ActiveSetSearch(
      Problem problem,
      Subproblem subproblem,
      int[] start,
      double reach,
      SplittableRandom random,
      Work work) {
    this.problem = problem;
    this.random = random;
    centers = new CenterSlots(problem, subproblem.sites());
    centers.reset(start, work);
    rates = new SpendingRates(problem, subproblem.sites());
    cheapestFirst =
        rates.isEmpty() ? new int[0] : Prices.cheapestFirst(problem, subproblem.sites());
    active = new ActiveClients(problem, subproblem, reach, CAPACITY + 2L * problem.pointCount());
    violations = new ViolationFinder(problem, subproblem);
    violations.narrow(reach);
    work.spend(
        300L * (subproblem.sites().length + subproblem.points().length) + problem.siteCount());
  }

  /** Lets the number of centers change within this range, in place of staying as it is. */
  public void allowCounts(int least, int most) {
    counts = Allowance.of(problem, least, most);
  }

  public int[] centers() {
    return centers.toArray();
  }

  public long steps() {
    return pastSteps + (search == null ? 0 : search.steps());
  }

  /** The active clients, the hardest first. */
  public int[] activeClients() {
    saveWeights();
    return active.heaviestFirst();
  }

  /** Makes these points active; returns whether any was not. */
  public boolean learn(int[] points, Work work) {
    if (Arrays.stream(points).allMatch(active::contains)) {
      return false;
    }
    endSearch();
    if (active.isFull()) {
      active.keepHeaviest(KEPT_WHEN_FULL);
    }
    double mean = IntStream.range(0, active.size()).mapToDouble(active::weight).average().orElse(1);
    return active.add(points, Math.max(1, mean / 2), work) > 0;
  }

  public void moveTo(int[] placement, Work work) {
    endSearch();
    centers.reset(placement, work);
  }

  /** Promises that no larger radius will be asked for. */
  public void narrow(double radius, Work work) {
    active.narrow(radius, work);
    violations.narrow(radius);
  }

  /** Closes this many centers, none required: those that the active clients need least. */
  public void close(int count, double radius, Work work) {
    searchAt(radius, work).close(count, work);
    endSearch();
  }

  /**
   * Searches until the active clients are served, then measures the centers and learns from them.
   *
   * @return their cost on the subproblem, which may be above the radius; infinite if the steps or
   *     the work ran out
   */
  public double advance(double radius, long lastStep, Work work) {
    if (!searchAt(radius, work).run(lastStep - pastSteps, work)) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = violations.measure(centers(), work);
    if (cost > radius && !work.hasExpired()) {
      learn(violations.unserved(radius, active::contains, work), work);
    }
    return cost;
  }

  /** Searches until the whole subproblem is served, and says whether it is. */
  public boolean serve(double radius, Work work) {
    while (!work.isDone()) {
      if (advance(radius, Long.MAX_VALUE, work) <= radius) {
        return true;
      }
    }
    return false;
  }

  private RowWeightingSearch searchAt(double radius, Work work) {
    if (search == null || radius != searchRadius) {
      endSearch();
      double heaviest =
          IntStream.range(0, active.size()).mapToDouble(active::weight).max().orElse(1);
      double scale = Math.min(1, LARGEST_CARRIED_WEIGHT / heaviest);
      int[] weights = new int[active.size()];
      Arrays.setAll(weights, id -> (int) Math.ceil(active.weight(id) * scale));
      // A center that serves no active client may have to become cheaper, so cheap sites are
      // columns.
      IntStream cheap =
          Arrays.stream(cheapestFirst).filter(s -> !centers.isOpen(s)).limit(centers.size());
      int[] first = IntStream.concat(Arrays.stream(centers()), cheap).toArray();
      MultiCover cover = active.cover(radius, first, null, work);
      Allowance allowance =
          counts == null ? Allowance.of(problem, centers.size(), centers.size()) : counts;
      var context = new RowWeightingSearch.Context(centers, allowance, rates, random);
      search = new RowWeightingSearch(cover, first.length, weights, context);
      searchRadius = radius;
      work.spend(150L * weights.length + 1000);
    }
    return search;
  }

  private void saveWeights() {
    for (int id = 0; search != null && id < active.size(); id++) {
      active.setWeight(id, search.weight(id));
    }
  }

  private void endSearch() {
    saveWeights();
    pastSteps = steps();
    search = null;
  }
}
