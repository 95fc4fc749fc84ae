package io.holdfast.engine.center.bound;

import io.holdfast.engine.center.cover.ResidualCover;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.natives.OrToolsLibrary;
import io.holdfast.engine.work.Work;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** One search's door to OR-Tools: loads it at the first need, and copes if it cannot be loaded. */
public final class NativeSolver {
  /** Larger covers are beyond it in any time that a caller would wait, and take too much memory. */
  private static final long LARGEST_COVER = 150_000;

  private static final long POLL_NANOS = 5_000_000;

  private static final Library OR_TOOLS = new Library(OrToolsLibrary::load);

  private final Library library;
  private boolean unavailable;

  /** Loads once, on a thread of its own: that takes seconds, and must not hold up a deadline. */
  public static final class Library {
    private final Runnable loader;
    private final CompletableFuture<Boolean> loaded = new CompletableFuture<>();
    private boolean started;

    public Library(Runnable loader) {
      this.loader = loader;
    }

    public synchronized CompletableFuture<Boolean> load() {
      if (!started) {
        var thread = new Thread(this::run, "holdfast-solver-loader");
        thread.setDaemon(true);
        thread.start();
        started = true;
      }
      return loaded;
    }

    private void run() {
      try {
        loader.run();
        loaded.complete(true);
      } catch (RuntimeException | Error failure) {
        loaded.complete(false);
      }
    }
  }

  public NativeSolver() {
    this(OR_TOOLS);
  }

  public NativeSolver(Library library) {
    this.library = library;
  }

  boolean accepts(ResidualCover problem) {
    return !unavailable && problem.cover().size <= LARGEST_COVER;
  }

  Verdict solve(ResidualCover problem, Work work) {
    CompletableFuture<Boolean> loaded = library.load();
    while (!loaded.isDone()) {
      if (work.budget().expired()) {
        return Verdict.UNKNOWN;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    unavailable = !loaded.join();
    return unavailable ? Verdict.UNKNOWN : CpSatModel.solve(problem, work);
  }

  /** What to tell the caller, if the solver was needed and could not be loaded. */
  public Optional<Warning> warning() {
    if (!unavailable) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "exact-solver-unavailable",
            "The native OR-Tools library could not be loaded, so the lower bound may be weaker. It"
                + " needs its jars on the class path, a supported platform and a temporary directory that allows execution."));
  }
}
