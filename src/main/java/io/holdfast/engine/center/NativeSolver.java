package io.holdfast.engine.center;

import com.google.ortools.Loader;
import io.holdfast.engine.model.Warning;
import java.util.Optional;

/** The door to OR-Tools: loads it at the first need, and copes if it cannot be loaded. */
final class NativeSolver {
  /** Larger covers are beyond it in any time that a caller would wait, and take too much memory. */
  private static final long LARGEST_COVER = 400_000;

  private final Runnable loader;
  private boolean loaded;
  private boolean unavailable;

  NativeSolver() {
    // A lambda, since a method reference would load the class at once.
    this(() -> Loader.loadNativeLibraries());
  }

  NativeSolver(Runnable loader) {
    this.loader = loader;
  }

  boolean accepts(Residual problem) {
    return !unavailable && problem.cover().size <= LARGEST_COVER;
  }

  Verdict solve(Residual problem, Work work) {
    if (!accepts(problem) || work.isDone()) {
      return Verdict.UNKNOWN;
    }
    try {
      if (!loaded) {
        loader.run();
        loaded = true;
      }
    } catch (LinkageError | RuntimeException failure) {
      unavailable = true;
      return Verdict.UNKNOWN;
    }
    try {
      return CoverProgram.solve(problem, work);
    } catch (LinkageError failure) {
      // The loader can return without having loaded anything.
      unavailable = true;
      return Verdict.UNKNOWN;
    }
  }

  /** What to tell the caller, if the solver was needed and could not be loaded. */
  Optional<Warning> warning() {
    if (!unavailable) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "exact-solver-unavailable",
            "The native OR-Tools library could not be loaded, so the lower bound may be weaker. It"
                + " needs a supported platform and a temporary directory that allows execution."));
  }
}
