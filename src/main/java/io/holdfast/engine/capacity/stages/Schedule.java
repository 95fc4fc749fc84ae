package io.holdfast.engine.capacity.stages;

import io.holdfast.engine.model.Progress;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Shares counted work among searches and bounds: the one that is most behind its share goes on. */
public final class Schedule {
  /** A search or a bound that works in short steps. */
  @FunctionalInterface
  public interface Stage {
    /** Returns whether another step is worthwhile. */
    boolean step(Work work);
  }

  private static final class Entry {
    final Progress.Phase phase;
    final double share;
    final Stage stage;
    double spent;

    Entry(Progress.Phase phase, double share, Stage stage) {
      this.phase = phase;
      this.share = share;
      this.stage = stage;
    }
  }

  /** A step counts as no less, so that every schedule ends. */
  private static final int LEAST_WORK = 100;

  private final List<Entry> entries = new ArrayList<>();
  private final Consumer<Progress.Phase> onTurn;

  public Schedule(Consumer<Progress.Phase> onTurn) {
    this.onTurn = onTurn;
  }

  /** Adds a stage, unless its share is 0. It waits as if it had spent this much already. */
  public void add(Progress.Phase phase, double share, double delay, Stage stage) {
    if (share > 0) {
      var entry = new Entry(phase, share, stage);
      entry.spent = delay * share;
      entries.add(entry);
    }
  }

  /** Runs until the work is done, the goal is met, or no stage has anything left to do. */
  public void run(Work work, BooleanSupplier goalIsMet) {
    while (!entries.isEmpty() && !goalIsMet.getAsBoolean() && !work.isDone()) {
      Entry next =
          entries.stream().min(Comparator.comparingDouble(e -> e.spent / e.share)).orElseThrow();
      onTurn.accept(next.phase);
      long began = work.spent();
      work.spend(LEAST_WORK);
      if (!next.stage.step(work)) {
        entries.remove(next);
      }
      next.spent += (double) (work.spent() - began);
    }
  }
}
