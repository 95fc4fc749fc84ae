package io.holdfast.bench.payments;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.holdfast.bench.harness.Timed;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The textbook models in OR-Tools' SCIP, with a binary for each site. For distances, a point is
 * assigned to one open site at each rank, which is exact where rank weights never rise; equal
 * weights share one rank. For a cover, a point has a binary for each rank, and no more of those are
 * set than it has open sites within the radius.
 */
final class PlanningMip {
  static final int CAP_SECONDS = 15;

  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final PlanningRequest request;
  private final double[][] columns;
  private final double[] rankWeights;
  private final MPSolver solver;
  private final MPVariable[] open;

  private PlanningMip(PlanningRequest request, double[][] columns, MPSolver solver) {
    this.request = request;
    this.columns = columns;
    this.solver = solver;
    rankWeights = request.rankWeights();
    open = solver.makeBoolVarArray(columns.length);
  }

  /** The open sites, none if it found no placement; and the time to build and solve the model. */
  static Timed<int[]> run(PlanningRequest request) {
    Loader.loadNativeLibraries();
    PlanningInput input = request.input();
    double[][] columns =
        IntStream.range(0, input.siteCount()).mapToObj(input::distancesTo).toArray(double[][]::new);
    MPSolver solver = MPSolver.createSolver("SCIP");
    try {
      return Timed.of(() -> new PlanningMip(request, columns, solver).solve());
    } finally {
      solver.delete();
    }
  }

  private int[] solve() {
    MPConstraint count =
        request.has("k")
            ? solver.makeConstraint(request.number("k"), request.number("k"))
            : solver.makeConstraint(rankWeights.length, UNBOUNDED);
    for (int site = 0; site < open.length; site++) {
      count.setCoefficient(open[site], 1);
      solver.objective().setCoefficient(open[site], request.price(site));
    }
    for (int point = 0; point < request.input().count(); point++) {
      if (request.has("coverRadius")) {
        cover(point);
      } else {
        assign(point);
      }
    }
    solver.setTimeLimit(1000L * CAP_SECONDS);
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return new int[0];
    }
    return IntStream.range(0, open.length).filter(s -> open[s].solutionValue() > 0.5).toArray();
  }

  private void cover(int point) {
    MPConstraint near = solver.makeConstraint(0, UNBOUNDED);
    double radius = request.limit("coverRadius");
    for (int site = 0; site < open.length; site++) {
      if (columns[site][point] <= radius) {
        near.setCoefficient(open[site], 1);
      }
    }
    MPVariable[] covered = solver.makeBoolVarArray(rankWeights.length);
    for (int rank = 0; rank < covered.length; rank++) {
      double worth = request.input().weight(point) * rankWeights[rank];
      near.setCoefficient(covered[rank], -1);
      solver.objective().setCoefficient(covered[rank], -worth);
      solver.objective().setOffset(solver.objective().offset() + worth);
      if (rank > 0) {
        atMost(covered[rank - 1]).setCoefficient(covered[rank], 1);
      }
    }
  }

  private void assign(int point) {
    double[] distinct = Arrays.stream(rankWeights).distinct().toArray();
    MPConstraint[] ranks = new MPConstraint[distinct.length];
    for (int rank = 0; rank < ranks.length; rank++) {
      double weight = distinct[rank];
      double needed = (double) Arrays.stream(rankWeights).filter(a -> a == weight).count();
      ranks[rank] = solver.makeConstraint(needed, needed);
    }
    double longest = request.limit("maxDistance");
    for (int site = 0; site < open.length; site++) {
      if (columns[site][point] <= longest) {
        MPConstraint once = atMost(open[site]);
        double travel = request.input().weight(point) * columns[site][point];
        for (int rank = 0; rank < ranks.length; rank++) {
          MPVariable link = solver.makeNumVar(0, 1, "");
          once.setCoefficient(link, 1);
          ranks[rank].setCoefficient(link, 1);
          solver.objective().setCoefficient(link, distinct[rank] * travel);
        }
      }
    }
  }

  /** A constraint whose further terms may add up to no more than this variable. */
  private MPConstraint atMost(MPVariable limit) {
    MPConstraint constraint = solver.makeConstraint(-UNBOUNDED, 0);
    constraint.setCoefficient(limit, -1);
    return constraint;
  }
}
