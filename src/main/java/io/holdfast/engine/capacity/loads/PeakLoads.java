package io.holdfast.engine.capacity.loads;

import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The most demand that the reserve can bring each center, counted afresh from a plan's lists. Only
 * clients that pay and are no outliers take room.
 *
 * @param loads for each center, by rising site index
 * @param exact false if there were too many outages to try; the loads are then upper bounds
 */
public record PeakLoads(double[] loads, boolean exact) {
  /** While every center is up. */
  public static PeakLoads of(Problem problem, Evaluation plan) {
    return of(problem, plan, plan.outliers(), new int[0]);
  }

  /**
   * While these sites, which the plan lacks, have failed. Their zones count among the l − 1 that
   * may be down.
   *
   * @param outliers the points that take no room, by rising index
   */
  public static PeakLoads of(Problem problem, Evaluation plan, int[] outliers, int[] failed) {
    int[] struck = Arrays.stream(failed).map(problem::zone).sorted().distinct().toArray();
    int mayFollow = Outages.mostDown(problem) - struck.length;
    int[] centers = plan.centers();
    var loads = new CenterLoad[centers.length];
    Arrays.setAll(loads, i -> new CenterLoad(Math.max(0, mayFollow)));
    double[] demands = Outages.capacitiesOf(problem).demand();
    boolean dedicated = Outages.isDedicated(problem);
    int[] before = new int[problem.maxL()];
    for (int point : problem.clients()) {
      if (!plan.pays(point) || Arrays.binarySearch(outliers, point) >= 0) {
        continue;
      }
      int count = 0;
      for (int rank = 0; rank < problem.l(point) && count <= Math.max(0, mayFollow); rank++) {
        int site = plan.nearest().site(point, rank);
        if (site < 0) {
          break;
        }
        loads[Arrays.binarySearch(centers, site)].add(before, count, demands[point]);
        // The rest of a zone that is struck already can go down at no further count.
        boolean counted = mayFollow >= 0 && Arrays.binarySearch(struck, problem.zone(site)) >= 0;
        if (!dedicated && !counted) {
          before[count++] = problem.zone(site);
        }
      }
    }
    double[] peaks = Arrays.stream(loads).mapToDouble(CenterLoad::peak).toArray();
    return new PeakLoads(peaks, Arrays.stream(loads).allMatch(CenterLoad::isExact));
  }

  /** Whether no outage takes a center of the plan over its capacity. */
  public static boolean hold(Problem problem, Evaluation plan) {
    Capacities capacities = Outages.capacitiesOf(problem);
    double[] peaks = of(problem, plan).loads();
    return IntStream.range(0, peaks.length)
        .allMatch(i -> peaks[i] <= capacities.room(plan.centers()[i]));
  }
}
