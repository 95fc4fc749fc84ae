package io.holdfast.engine.parallel;

import java.util.function.IntConsumer;

/**
 * Runs independent tasks, on as many threads as happen to be free.
 *
 * <p>Results must not depend on the thread count. So callers choose the number of tasks from the
 * input alone, give each task its own output slot, and merge the slots in task order.
 */
public interface Parallel {
  /** Runs every task on the calling thread. */
  Parallel SERIAL =
      (tasks, task) -> {
        for (int i = 0; i < tasks; i++) {
          task.accept(i);
        }
      };

  /** Runs tasks {@code 0 .. tasks - 1} and returns when all are done. Calls may nest. */
  void forEach(int tasks, IntConsumer task);

  /** Runs two tasks; on one thread, in this order. */
  default void both(Runnable first, Runnable second) {
    forEach(2, task -> (task == 0 ? first : second).run());
  }

  /** Cuts {@code 0 .. size} into ranges of at most {@code grain} items, and runs each. */
  default void forRanges(int size, int grain, Range range) {
    int tasks = (int) ((size + (long) grain - 1) / grain);
    forEach(tasks, i -> range.run(i * grain, (int) Math.min(size, (i + 1L) * grain)));
  }

  /** Works on the calling thread, and on any worker that is idle while tasks are left. */
  static Parallel borrowing(IdleWorkers workers) {
    return (tasks, task) -> new SharedTasks(tasks, task, workers).run();
  }

  /** Work on the items {@code from} (inclusive) to {@code to} (exclusive). */
  interface Range {
    void run(int from, int to);
  }
}
