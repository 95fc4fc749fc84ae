package io.holdfast.engine;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;

/** Short ways to run the engine. */
final class Runs {
  private Runs() {}

  static Solution solve(Problem problem) {
    return solve(problem, SolveOptions.defaults(problem.objective()));
  }

  static Solution solve(Problem problem, SolveOptions options) {
    return (Solution) Engine.run(new Task.Place(problem, options), RunControl.serial());
  }

  /** Plain reduce-and-reinforce with the objective's default subroutine. */
  static Solution baseline(Problem problem) {
    return solve(problem, plain(Subroutine.defaultFor(problem.objective()), 1, null));
  }

  static SolveOptions plain(Subroutine subroutine, int swaps, int[] anchors) {
    return new SolveOptions(false, subroutine, swaps, anchors, null, 0);
  }

  /** Points on a line, which are also the sites. */
  static Space line(double... positions) {
    return Spaces.coordinates(Metric.EUCLIDEAN, 1, positions, null);
  }
}
