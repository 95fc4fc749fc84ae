package io.holdfast.engine.center.search;

import io.holdfast.engine.center.core.CenterSlots;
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
 * Looks for centers that serve a scope within a radius. It searches on the hard points alone, and
 * whenever those are served, adds the points that are not.
 */
public final class ActiveSetSearch {
  private static final long CAPACITY = 2_500_000;
  private static final double LARGEST_CARRIED_WEIGHT = 1e6;

  private final Problem problem;
  private final SplittableRandom random;
  private final CenterSlots centers;
  private final ActiveClients hard;
  private final ViolationFinder survey;
  private @Nullable RowWeightingSearch search;
  private double searchRadius;
  private long pastSteps;

  /** Will look within radii up to {@code reach}, from a placement that keeps the separation. */
  public ActiveSetSearch(
      Problem problem,
      Subproblem scope,
      int[] start,
      double reach,
      SplittableRandom random,
      Work work) {
    this.problem = problem;
    this.random = random;
    centers = new CenterSlots(problem, scope.sites());
    centers.reset(start, work);
    hard = new ActiveClients(problem, scope, reach, CAPACITY + 2L * problem.pointCount());
    survey = new ViolationFinder(problem, scope);
    survey.narrow(reach);
    work.spend(300L * (scope.sites().length + scope.points().length) + problem.siteCount());
  }

  public int[] centers() {
    return centers.toArray();
  }

  long steps() {
    return pastSteps + (search == null ? 0 : search.steps());
  }

  /** The hard points, the hardest first. */
  public int[] hardPoints() {
    saveWeights();
    return hard.heaviestFirst();
  }

  /** Makes these points hard; returns whether any was not. */
  public boolean learn(int[] points, Work work) {
    if (Arrays.stream(points).allMatch(hard::contains)) {
      return false;
    }
    endSearch();
    if (hard.isFull()) {
      hard.keepHeaviest(0.7);
    }
    double mean = IntStream.range(0, hard.size()).mapToDouble(hard::weight).average().orElse(1);
    return hard.add(points, Math.max(1, mean / 2), work) > 0;
  }

  void moveTo(int[] placement, Work work) {
    endSearch();
    centers.reset(placement, work);
  }

  /** Promises that no larger radius will be asked for. */
  void narrow(double radius, Work work) {
    hard.narrow(radius, work);
    survey.narrow(radius);
  }

  /** Closes this many centers, none required: those that the hard points need least. */
  void close(int count, double radius, Work work) {
    int[] slots = searchAt(radius, work).vacate(count, work);
    endSearch();
    Arrays.sort(slots);
    for (int i = slots.length - 1; i >= 0; i--) {
      centers.remove(slots[i], work);
    }
  }

  /**
   * Searches until the hard points are served, then measures the centers and learns from them.
   *
   * @return their cost on the scope, which may be above the radius; infinite if the steps or the
   *     work ran out
   */
  double advance(double radius, long lastStep, Work work) {
    if (!searchAt(radius, work).run(lastStep - pastSteps, work)) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = survey.measure(centers(), work);
    if (cost > radius && !work.hasExpired()) {
      learn(survey.unserved(radius, hard::contains, work), work);
    }
    return cost;
  }

  /** Searches until the whole scope is served, and says whether it is. */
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
      double heaviest = IntStream.range(0, hard.size()).mapToDouble(hard::weight).max().orElse(1);
      double scale = Math.min(1, LARGEST_CARRIED_WEIGHT / heaviest);
      int[] weights = new int[hard.size()];
      Arrays.setAll(weights, id -> (int) Math.ceil(hard.weight(id) * scale));
      MultiCover cover = hard.cover(radius, centers(), null, work);
      search = new RowWeightingSearch(cover, centers, weights, problem.minSeparation() > 0, random);
      searchRadius = radius;
      work.spend(150L * weights.length + 1000);
    }
    return search;
  }

  private void saveWeights() {
    for (int id = 0; search != null && id < hard.size(); id++) {
      hard.setWeight(id, search.weight(id));
    }
  }

  private void endSearch() {
    saveWeights();
    pastSteps = steps();
    search = null;
  }
}
