package io.holdfast.engine.report;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Names;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.phases.Found;
import io.holdfast.engine.phases.Search;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Notices that a few remote clients set the radius, and finds what the others could have. */
public final class RemotePoints {
  private static final int MOST = 5;

  /** The remote are at most one in so many clients. Among a handful, none stands out. */
  private static final int ONE_IN = 20;

  /** The next trip must be at most this share of the shortest remote one. */
  private static final double STEP = 0.75;

  /** Up to this many clients, a search with this share of a request's work gives the figure. */
  private static final int MOST_TO_SEARCH = 20_000;

  private static final double EFFORT = 1;

  private RemotePoints() {}

  /** A caller who gave {@code outliers} has thought of this, and is not told. */
  public static Optional<Warning> warning(Found found, SolveOptions options, Budget budget) {
    Problem problem = found.problem();
    int most = Math.min(MOST, problem.clients().length / ONE_IN);
    if (problem.objective() != Objective.CENTER
        || problem.outliers() > 0
        || problem.capacities() != null
        || most == 0) {
      return Optional.empty();
    }
    Evaluation best = found.best();
    int[] farthest = farthest(problem, best, most + 1);
    int count = farthest.length - 1;
    while (count > 0 && !standsOut(best, farthest[count - 1], farthest[count])) {
      count--;
    }
    if (count <= 0) {
      return Optional.empty();
    }
    Problem without = problem.toBuilder().outliers(count).build();
    Evaluation rest = Evaluation.ofLists(without, best.centers(), best.nearest());
    if (problem.clients().length <= MOST_TO_SEARCH && !budget.expired()) {
      rest = improve(without, rest, options, budget.muted().counted(EFFORT));
    }
    Names names = problem.names();
    return Optional.of(
        new Warning(
            "remote-points",
            "The worst trip is set by %d remote %s: %s. With 'outliers' set to %d, every other point can be within %s, in place of %s."
                .formatted(
                    count,
                    count == 1 ? "point" : "points",
                    Arrays.stream(farthest, 0, count)
                        .mapToObj(point -> "'" + names.point(point) + "'")
                        .collect(Collectors.joining(", ")),
                    count,
                    names.distance(rest.cost()),
                    names.distance(best.cost()))));
  }

  private static boolean standsOut(Evaluation placement, int point, int next) {
    return placement.distance(next) < STEP * placement.distance(point);
  }

  private static Evaluation improve(
      Problem problem, Evaluation known, SolveOptions options, Budget budget) {
    try {
      Found found =
          Search.step(options, problem.objective()).run(problem, List.of(known.centers()), budget);
      return found.cost() < known.cost() ? found.best() : known;
    } catch (InfeasibleException e) {
      return known;
    }
  }

  /** Up to so many clients that pay, the farthest first. */
  private static int[] farthest(Problem problem, Evaluation placement, int count) {
    int[] top = new int[count + 1];
    int size = 0;
    for (int point : problem.clients()) {
      if (placement.pays(point)) {
        int slot = size;
        for (; slot > 0 && placement.distance(top[slot - 1]) < placement.distance(point); slot--) {
          top[slot] = top[slot - 1];
        }
        top[slot] = point;
        size = Math.min(size + 1, count);
      }
    }
    return Arrays.copyOf(top, size);
  }
}
