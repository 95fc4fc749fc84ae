package io.holdfast.engine.center.bound;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.cover.ResidualCover;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** A cover as an integer programme for CP-SAT, which reasons in exact arithmetic. */
final class CpSatModel {
  /** The work that one of the solver's deterministic seconds stands for. */
  private static final double WORK_PER_SECOND = 2000.0 * Work.MILLISECOND;

  /** A knapsack in whole units. Shares are rounded down, which can only admit more. */
  private static final long WHOLE = 1_000_000_000;

  private static final long WATCH_NANOS = 5_000_000;

  private final CpModel model = new CpModel();
  private final MultiCover cover;
  private final BoolVar[] open;

  private CpSatModel(ResidualCover problem) {
    cover = problem.cover();
    open = new BoolVar[cover.sites.length];
    Arrays.setAll(open, column -> model.newBoolVar(""));
    LinearExprBuilder waived = LinearExpr.newBuilder();
    for (int row = 0; row < cover.rows.length; row++) {
      LinearExprBuilder supply = supply(row);
      if (cover.ownColumn[row] >= 0) {
        supply.addTerm(open[cover.ownColumn[row]], cover.demand[row]);
      }
      if (cover.waivers > 0) {
        BoolVar waiver = model.newBoolVar("");
        supply.addTerm(waiver, cover.demand[row]);
        waived.add(waiver);
      }
      model.addGreaterOrEqual(supply, cover.demand[row]);
    }
    model.addLessOrEqual(waived, cover.waivers);
    int[][] conflicts = cover.conflicts;
    for (int column = 0; conflicts != null && column < open.length; column++) {
      Literal[] closed =
          Arrays.stream(conflicts[column]).mapToObj(c -> open[c].not()).toArray(Literal[]::new);
      model.addBoolAnd(closed).onlyEnforceIf(open[column]);
    }
    Allowance allowance = problem.allowance();
    model.addLinearConstraint(LinearExpr.sum(open), allowance.least(), allowance.most());
    for (Allowance.Knapsack knapsack : allowance.knapsacks()) {
      long[] shares =
          Arrays.stream(cover.sites).mapToLong(s -> (long) (knapsack.share(s) * WHOLE)).toArray();
      model.addLessOrEqual(LinearExpr.weightedSum(open, shares), WHOLE);
    }
    if (conflicts == null && allowance.knapsacks().isEmpty()) {
      model.minimize(LinearExpr.sum(open));
    }
  }

  /** The number of zones with an open column in the row. */
  private LinearExprBuilder supply(int row) {
    Map<Integer, List<Literal>> byZone = new LinkedHashMap<>();
    for (int column : cover.rows[row]) {
      int zone = cover.demand[row] == 1 ? column : cover.zone(column);
      byZone.computeIfAbsent(zone, unused -> new ArrayList<>()).add(open[column]);
    }
    LinearExprBuilder supply = LinearExpr.newBuilder();
    for (List<Literal> members : byZone.values()) {
      if (members.size() == 1) {
        supply.add(members.get(0));
      } else {
        BoolVar present = model.newBoolVar("");
        model.addBoolOr(members).onlyEnforceIf(present);
        supply.add(present);
      }
    }
    return supply;
  }

  /** Solves on the calling thread. The native library must be loaded. */
  static Verdict solve(ResidualCover problem, Work work) {
    var program = new CpSatModel(problem);
    var solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setCatchSigintSignal(false)
        .setLinearizationLevel(2)
        .setStopAfterFirstSolution(true)
        .setMaxDeterministicTime(work.left() / WORK_PER_SECOND);
    Thread watchdog = new Thread(() -> watch(solver, work.budget()), "holdfast-solver-watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    CpSolverStatus status;
    try {
      status = solver.solve(program.model);
    } finally {
      watchdog.interrupt();
    }
    double seconds = solver.response().getDeterministicTime();
    work.spend((long) (seconds * WORK_PER_SECOND) + 1000 * program.cover.size);
    return switch (status) {
      case INFEASIBLE -> Verdict.IMPOSSIBLE;
      case OPTIMAL, FEASIBLE -> program.solution(solver).with(problem.opened());
      default -> Verdict.UNKNOWN;
    };
  }

  private Verdict solution(CpSolver solver) {
    return Verdict.found(
        IntStream.range(0, open.length)
            .filter(column -> solver.booleanValue(open[column]))
            .map(column -> cover.sites[column])
            .toArray());
  }

  /** Asks again and again, because a stop before the solver has started is lost. */
  private static void watch(CpSolver solver, Budget budget) {
    while (!Thread.currentThread().isInterrupted()) {
      if (budget.expired()) {
        solver.stopSearch();
      }
      LockSupport.parkNanos(WATCH_NANOS);
    }
  }
}
