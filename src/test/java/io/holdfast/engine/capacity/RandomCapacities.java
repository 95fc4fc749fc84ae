package io.holdfast.engine.capacity;

import io.holdfast.engine.Engine;
import io.holdfast.engine.Solution;
import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Task;
import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Reserve;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;

/** Seeded problems whose capacities are about as large as their demand needs. */
public final class RandomCapacities {
  private RandomCapacities() {}

  /** Any objective, space and options. It may be infeasible. */
  public static Problem small(long seed, int mostPoints) {
    Random random = RandomProblems.random(seed);
    Objective objective = random.nextInt(2) == 0 ? Objective.CENTER : Objective.MEDIAN;
    return added(
        random,
        random.nextBoolean()
            ? RandomProblems.planning(random, objective, mostPoints)
            : RandomProblems.mixed(random, objective, mostPoints));
  }

  /** Demands and capacities are tenths, so that many fill a center exactly, as typed. */
  public static Problem added(Random random, Problem problem) {
    int kind = random.nextInt(4);
    double[] demand = new double[problem.pointCount()];
    Arrays.setAll(demand, point -> kind == 0 ? 1 : random.nextInt(kind == 1 ? 4 : 12) / 10.0);
    Reserve reserve = random.nextInt(3) == 0 ? Reserve.DEDICATED : Reserve.SHARED;
    double all = Arrays.stream(problem.clients()).mapToDouble(point -> demand[point]).sum();
    double even =
        reserve == Reserve.DEDICATED
            ? all * problem.maxL() / problem.k()
            : all / Math.max(1, problem.k() - problem.maxL() + 1);
    double usual = even * (0.9 + 0.7 * random.nextDouble());
    boolean alike = random.nextBoolean();
    double[] capacity = new double[problem.siteCount()];
    for (int site = 0; site < capacity.length; site++) {
      double size = alike ? usual : usual * (0.4 + 1.2 * random.nextDouble());
      boolean unlimited = !alike && random.nextInt(10) == 0;
      capacity[site] = unlimited ? Double.POSITIVE_INFINITY : Math.ceil(10 * size) / 10;
    }
    return problem.toBuilder().capacities(new Capacities(capacity, demand, reserve)).build();
  }

  /** The same capacity at every site, and each point's weight as its demand. */
  public static Problem uniform(Problem problem, double capacity, Reserve reserve) {
    double[] capacities = new double[problem.siteCount()];
    Arrays.fill(capacities, capacity);
    double[] demand = new double[problem.pointCount()];
    Arrays.setAll(demand, problem::weight);
    return problem.toBuilder().capacities(new Capacities(capacities, demand, reserve)).build();
  }

  public static Solution solve(Problem problem) {
    var task = new Task.Place(problem, SolveOptions.defaults(problem.objective()));
    return (Solution) Engine.run(task, RunControl.serial());
  }
}
