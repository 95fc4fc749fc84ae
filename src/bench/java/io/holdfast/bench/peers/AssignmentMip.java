package io.holdfast.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Input;
import io.holdfast.engine.model.Objective;
import java.util.stream.IntStream;

/**
 * The textbook model in OR-Tools' SCIP: a binary for each open site and for each link, l links for
 * each point, and a payment that is at least the length of each link that is used.
 */
final class AssignmentMip {
  private static final int CAP_MILLIS = 60_000;
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private AssignmentMip() {}

  /** The open sites, none if it found no placement; and the time to build and solve the model. */
  static Timed<int[]> run(Objective objective, Input input, int k, int l) {
    Loader.loadNativeLibraries();
    double[][] columns =
        IntStream.range(0, input.count()).mapToObj(input::distancesTo).toArray(double[][]::new);
    MPSolver solver = MPSolver.createSolver("SCIP");
    try {
      return Timed.of(() -> solve(solver, objective, columns, k, l));
    } finally {
      solver.delete();
    }
  }

  private static int[] solve(
      MPSolver solver, Objective objective, double[][] columns, int k, int l) {
    int count = columns.length;
    MPVariable[] open = solver.makeBoolVarArray(count);
    MPConstraint centers = solver.makeConstraint(k, k);
    for (MPVariable site : open) {
      centers.setCoefficient(site, 1);
    }
    MPVariable[] payments =
        solver.makeNumVarArray(objective == Objective.CENTER ? 1 : count, 0, UNBOUNDED);
    for (MPVariable payment : payments) {
      solver.objective().setCoefficient(payment, 1);
    }
    for (int point = 0; point < count; point++) {
      MPConstraint links = solver.makeConstraint(l, l);
      for (int site = 0; site < count; site++) {
        MPVariable link = solver.makeBoolVar("");
        links.setCoefficient(link, 1);
        atMost(solver, link, 1, open[site]);
        atMost(solver, link, columns[site][point], payments[point % payments.length]);
      }
    }
    solver.setTimeLimit(CAP_MILLIS);
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return new int[0];
    }
    return IntStream.range(0, count).filter(site -> open[site].solutionValue() > 0.5).toArray();
  }

  private static void atMost(
      MPSolver solver, MPVariable variable, double factor, MPVariable limit) {
    MPConstraint constraint = solver.makeConstraint(-UNBOUNDED, 0);
    constraint.setCoefficient(variable, factor);
    constraint.setCoefficient(limit, -1);
  }
}
