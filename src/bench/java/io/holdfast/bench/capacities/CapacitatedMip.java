package io.holdfast.bench.capacities;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.holdfast.bench.harness.Timed;

/**
 * The textbook models for l = 2 in OR-Tools' SCIP. A dedicated reserve with both trips paid has a
 * binary for each link. A shared one has a binary for each point and pair of sites, and a capacity
 * constraint for each site and lost site.
 */
final class CapacitatedMip {
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final MPSolver solver;
  private final CapacitatedCase row;
  private final CapacitatedInput input;
  private final double[][] columns;
  private final MPVariable[] open;

  private CapacitatedMip(MPSolver solver, CapacitatedCase row) {
    this.solver = solver;
    this.row = row;
    input = row.input();
    columns = input.columns();
    open = solver.makeBoolVarArray(columns.length);
  }

  /** The cost, infinite if it found no plan; and the time to build and solve the model. */
  static Timed<Double> run(CapacitatedCase row, int capSeconds) {
    if (row.l() != 2 || (row.isDedicated() && row.rankWeight(0) != row.rankWeight(1))) {
      throw new IllegalArgumentException("There is no model for " + row.name());
    }
    Loader.loadNativeLibraries();
    MPSolver solver = MPSolver.createSolver("SCIP");
    try {
      solver.setTimeLimit(1000L * capSeconds);
      return Timed.of(new CapacitatedMip(solver, row)::solve);
    } finally {
      solver.delete();
    }
  }

  private double solve() {
    MPConstraint centers = solver.makeConstraint(row.k(), row.k());
    for (MPVariable site : open) {
      centers.setCoefficient(site, 1);
    }
    if (row.isDedicated()) {
      addLinks();
    } else {
      addPairs();
    }
    MPSolver.ResultStatus status = solver.solve();
    return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE
        ? solver.objective().value()
        : UNBOUNDED;
  }

  private void addLinks() {
    MPConstraint[] rooms = ifOpen(input.capacity());
    for (int point = 0; point < input.count(); point++) {
      MPConstraint links = solver.makeConstraint(2, 2);
      MPConstraint[] uses = ifOpen(1);
      for (int site = 0; site < open.length; site++) {
        MPVariable link = choice(point, row.rankWeight(0) * columns[site][point]);
        links.setCoefficient(link, 1);
        uses[site].setCoefficient(link, 1);
        rooms[site].setCoefficient(link, input.demands()[point]);
      }
    }
  }

  private void addPairs() {
    MPConstraint[][] roomsWithout = new MPConstraint[open.length][];
    for (int down = 0; down < open.length; down++) {
      roomsWithout[down] = ifOpen(input.capacity());
    }
    for (int point = 0; point < input.count(); point++) {
      MPConstraint lists = solver.makeConstraint(1, 1);
      MPConstraint[] uses = ifOpen(1);
      for (int one = 0; one < open.length; one++) {
        for (int other = one + 1; other < open.length; other++) {
          int first = columns[one][point] <= columns[other][point] ? one : other;
          int second = one + other - first;
          MPVariable list =
              choice(
                  point,
                  row.rankWeight(0) * columns[first][point]
                      + row.rankWeight(1) * columns[second][point]);
          lists.setCoefficient(list, 1);
          uses[first].setCoefficient(list, 1);
          uses[second].setCoefficient(list, 1);
          for (int down = 0; down < open.length; down++) {
            int serving = down == first ? second : first;
            roomsWithout[down][serving].setCoefficient(list, input.demands()[point]);
          }
        }
      }
    }
  }

  private MPVariable choice(int point, double payment) {
    MPVariable choice = solver.makeBoolVar("");
    solver.objective().setCoefficient(choice, input.weights()[point] * payment);
    return choice;
  }

  /** For each site, a sum that is at most the limit if the site is open, and else 0. */
  private MPConstraint[] ifOpen(double limit) {
    MPConstraint[] sums = new MPConstraint[open.length];
    for (int site = 0; site < sums.length; site++) {
      sums[site] = solver.makeConstraint(-UNBOUNDED, 0);
      sums[site].setCoefficient(open[site], -limit);
    }
    return sums;
  }
}
