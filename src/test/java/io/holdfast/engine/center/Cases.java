package io.holdfast.engine.center;

import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.work.Scored;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Inputs for the tests of this package. */
public final class Cases {
  private Cases() {}

  /** A small feasible problem, with a random placement and the optimum by brute force. */
  public record Solved(long seed, Problem problem, Scored start, double optimum) {
    @Override
    public String toString() {
      return "seed " + seed;
    }
  }

  /** The feasible ones among so many problems with any mix of options. */
  public static Iterable<Solved> mixed(int seeds, int mostPoints) {
    return IntStream.range(0, seeds)
        .<Solved>mapToObj(seed -> solve(seed, mostPoints))
        .filter(solved -> solved != null)
        .toList();
  }

  private static Solved solve(long seed, int mostPoints) {
    Random random = RandomProblems.random(seed);
    Problem problem = RandomProblems.planning(random, Objective.CENTER, mostPoints);
    int[] start = RandomProblems.feasiblePlacement(random, problem);
    return start == null
        ? null
        : new Solved(seed, problem, scored(problem, start), BruteForce.optimum(problem));
  }

  static Scored scored(Problem problem, int[] centers) {
    return new Scored(centers, BruteForce.cost(problem, centers));
  }

  /** The required sites and then the first allowed ones. */
  static int[] firstSites(Problem problem) {
    return IntStream.concat(
            Arrays.stream(problem.required()), Arrays.stream(problem.allowedSites()))
        .distinct()
        .limit(problem.k())
        .toArray();
  }

  /** The points of a square grid with unit spacing, row by row. */
  static Space grid(Metric metric, int side) {
    double[] coordinates = new double[2 * side * side];
    Arrays.setAll(coordinates, i -> i % 2 == 0 ? i / 2 % side : Math.floorDiv(i / 2, side));
    return Spaces.coordinates(metric, 2, coordinates, null);
  }

  /** Distances without any structure, on which proofs are slow. */
  public static Problem hardToProve() {
    var random = new Random(1);
    double[][] columns = new double[200][];
    Arrays.setAll(columns, site -> random.doubles(200).toArray());
    return Problem.builder(Objective.CENTER, Spaces.matrix(columns, false), 30, 2).build();
  }
}
