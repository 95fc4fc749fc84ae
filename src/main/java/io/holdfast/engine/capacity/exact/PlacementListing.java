package io.holdfast.engine.capacity.exact;

import static io.holdfast.engine.capacity.assignment.Openings.NONE;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.bound.DemandBound;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.knapsack.SiteValues;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists every allowed placement that three quick tests leave a chance: the sum of its sites'
 * values, its cost with the nearest lists, and its room against all demand.
 */
final class PlacementListing {
  /** Centers, and the least that the tariff can charge for a plan with them. */
  record Candidate(int[] centers, double bound) {}

  private static final int MOST_CANDIDATES = 100_000;

  private final Problem problem;
  private final Assignment assignment;
  private final ListChooser chooser;
  private final DemandBound demand;
  private final double[] values;
  private final double cutoff;
  private final Work work;
  private final int leastK;

  /** The sites that may open but need not, by rising value. */
  private final int[] optional;

  /** Element i: the sum of the values of the first i of them. */
  private final double[] sums;

  private final int negatives;
  private final List<Candidate> found = new ArrayList<>();
  private boolean complete = true;

  PlacementListing(
      PlanningData data,
      Tariff tariff,
      NearSites near,
      DemandBound demand,
      double[] values,
      double cutoff,
      Work work) {
    problem = data.problem();
    assignment = new Assignment(data, tariff, problem.required());
    chooser = new ListChooser(assignment, near, tariff);
    this.demand = demand;
    this.values = values;
    this.cutoff = cutoff;
    this.work = work;
    leastK = Math.max(problem.constraints().minK(), demand.leastK());
    optional =
        Arrays.stream(problem.allowedSites())
            .filter(site -> !problem.isRequired(site) && problem.k() > problem.required().length)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> values[site]))
            .mapToInt(site -> site)
            .toArray();
    sums = new double[optional.length + 1];
    for (int i = 0; i < optional.length; i++) {
      sums[i + 1] = sums[i] + values[optional[i]];
    }
    negatives = (int) Arrays.stream(optional).filter(site -> values[site] < 0).count();
  }

  /** Null if they are too many for the work. The base is that of the {@link SiteValues}. */
  @Nullable List<Candidate> list(double base) {
    if (problem.constraints().affords(problem.required())) {
      extend(0, base + Arrays.stream(problem.required()).mapToDouble(site -> values[site]).sum());
    }
    return complete ? found : null;
  }

  private void extend(int from, double value) {
    int size = assignment.openings().centers().size();
    if (size >= leastK && value < cutoff) {
      test(value);
    }
    int needed = Math.max(1, leastK - size);
    for (int i = from; size < problem.k() && i + needed <= optional.length; i++) {
      // The best that can follow: this site and the next ones, as many as are needed or gain.
      int taken = Math.max(needed, Math.min(problem.k() - size, negatives - i));
      work.spend(40);
      complete &= !work.isDone() && found.size() <= MOST_CANDIDATES;
      if (!complete || value + sums[i + taken] - sums[i] >= cutoff) {
        return;
      }
      if (assignment.openings().allows(NONE, optional[i])) {
        assignment.change(NONE, optional[i]);
        extend(i + 1, value + values[optional[i]]);
        assignment.change(optional[i], NONE);
      }
    }
  }

  private void test(double value) {
    int[] centers = assignment.openings().centers().sorted();
    double cost = 0;
    for (int site : centers) {
      cost += assignment.tariff().opening(site);
    }
    int stranded = 0;
    for (int point : problem.clients()) {
      double charge =
          chooser.choose(
              point, (p, site, before, rank) -> 0, Double.POSITIVE_INFINITY, ListChooser.ALL, work);
      // A choice that was cut short is no bound, and a client that may be left out pays nothing.
      if (chooser.wasExhaustive()) {
        stranded += Double.isInfinite(charge) ? 1 : 0;
        cost += problem.outliers() > 0 ? 0 : charge;
      }
      if (stranded > problem.outliers() || cost >= cutoff) {
        return;
      }
    }
    work.spend(1500);
    if (demand.of(centers) == null) {
      found.add(new Candidate(centers, Math.max(value, cost)));
    }
  }
}
