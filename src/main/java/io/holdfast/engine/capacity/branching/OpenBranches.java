package io.holdfast.engine.capacity.branching;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The branches that are yet to be searched. A dive goes on until it is cut off, which finds plans;
 * the next starts from the lowest bound, which raises the proof. Once memory is used up, the search
 * is depth first.
 */
final class OpenBranches {
  private static final long MOST_BYTES = 30_000_000;

  private final PriorityQueue<Branch> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));

  /** Their bounds never fall from the last to the first. */
  private final Deque<Branch> diving = new ArrayDeque<>();

  private long bytes;

  /** The two halves of the branch that was taken last. */
  void add(Branch next, Branch later) {
    if (bytes < MOST_BYTES) {
      waiting.add(later);
      bytes += later.bytes();
    } else {
      diving.push(later);
    }
    diving.push(next);
  }

  /** There must be one. */
  Branch take() {
    if (!diving.isEmpty()) {
      return diving.pop();
    }
    Branch lowest = waiting.remove();
    bytes -= lowest.bytes();
    return lowest;
  }

  /** Infinite if no branch is left. */
  double bound() {
    return Math.min(boundOf(waiting.peek()), boundOf(diving.peekLast()));
  }

  private static double boundOf(@Nullable Branch branch) {
    return branch == null ? Double.POSITIVE_INFINITY : branch.bound();
  }
}
