package io.holdfast.engine.center.bound;

import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.cover.ResidualCover;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.dual.CoverRelaxation;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides a cover exactly, by depth-first branch and bound. Each node makes the forced decisions,
 * drops what is dominated, and fixes columns by their Lagrangean worth.
 *
 * <p>Cost: exponential at worst. It answers "unknown" when its work or its memory runs out.
 */
final class CoverBranchAndBound {
  private static final int ROOT_SWEEPS = 400;
  private static final int NODE_SWEEPS = 40;

  /** The covers on the path from the root may together be this large. */
  private static final long MOST_HELD = 4_000_000;

  private static final int MOST_DEPTH = 1000;

  /** Keeps a row without a dual, or a column that is not half open, from counting as nothing. */
  private static final double TIE_BREAK = 0.01;

  private static final int[] NONE = {};

  private final CoverRelaxation.Memory memory;
  private final Work work;

  private CoverBranchAndBound(CoverRelaxation.Memory memory, Work work) {
    this.memory = memory;
    this.work = work;
  }

  /** Leaves the root's duals in the memory. */
  static Verdict solve(ResidualCover root, CoverRelaxation.Memory memory, Work work) {
    Allowance relaxed = root.allowance().relaxed(root.cover().sites);
    if (relaxed != null && !root.cover().isServed() && relaxed.most() > 0) {
      var relaxation = new CoverRelaxation(root.cover(), relaxed, memory);
      boolean refuted = relaxation.refutes(ROOT_SWEEPS, work);
      relaxation.saveTo(memory);
      if (refuted) {
        return Verdict.IMPOSSIBLE;
      }
    }
    return new CoverBranchAndBound(memory.copy(), work).explore(root, 0, 0);
  }

  /** Opening a column recurses; closing it goes round the loop. */
  private Verdict explore(@Nullable ResidualCover start, int depth, long held) {
    for (ResidualCover node = simplify(start); node != null; node = simplify(node)) {
      if (node.isSolved()) {
        return Verdict.found(node.opened());
      }
      if (work.isDone() || held > MOST_HELD || depth > MOST_DEPTH) {
        return Verdict.UNKNOWN;
      }
      MultiCover cover = node.cover();
      Allowance relaxed = node.allowance().relaxed(cover.sites);
      if (relaxed == null || lacksRoom(node)) {
        break;
      }
      var relaxation = new CoverRelaxation(cover, relaxed, memory);
      if (!cover.isServed() && relaxation.refutes(NODE_SWEEPS, work)) {
        break;
      }
      relaxation.saveTo(memory);
      boolean[] closed = new boolean[cover.sites.length];
      int[] excluded = IntStream.range(0, closed.length).filter(relaxation::excludes).toArray();
      int[] required = IntStream.range(0, closed.length).filter(relaxation::requires).toArray();
      Arrays.stream(excluded).forEach(column -> closed[column] = true);
      if (required.length > 0 || 4 * excluded.length > closed.length) {
        node = node.decide(required, closed, work);
        continue;
      }
      int column = cover.isServed() ? easiestToFit(node) : choose(cover, relaxation, closed);
      if (column < 0) {
        break;
      }
      ResidualCover opened = node.decide(new int[] {column}, closed, work);
      Verdict verdict = explore(opened, depth + 1, held + cover.size);
      if (!verdict.isImpossible()) {
        return verdict;
      }
      relaxation.saveTo(memory);
      closed[column] = true;
      node = node.decide(NONE, closed, work);
    }
    return Verdict.IMPOSSIBLE;
  }

  private @Nullable ResidualCover simplify(@Nullable ResidualCover node) {
    return node == null ? null : node.simplify(1, work);
  }

  /** For a node that needs at least one more column: whether it cannot open enough. */
  private boolean lacksRoom(ResidualCover node) {
    int[][] conflicts = node.cover().conflicts;
    return node.allowance().most() == 0
        || (conflicts != null
            && CliqueBound.partitionSize(conflicts, work) < Math.max(1, node.allowance().least()));
  }

  /** The cheapest column, and of those the one with the fewest conflicts. */
  private static int easiestToFit(ResidualCover node) {
    MultiCover cover = node.cover();
    int[][] conflicts = cover.conflicts;
    return IntStream.range(0, cover.sites.length)
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(c -> node.allowance().share(cover.sites[c]))
                .thenComparingInt(c -> conflicts == null ? 0 : conflicts[c].length))
        .orElse(-1);
  }

  /**
   * A half-open column in dear rows that have few columns to spare, or -1 if none that is left
   * serves a row.
   */
  private int choose(MultiCover cover, CoverRelaxation relaxation, boolean[] closed) {
    double[] urgency = new double[cover.rows.length];
    for (int row = 0; row < urgency.length; row++) {
      int spare = 1 - cover.demand[row];
      for (int column : cover.rows[row]) {
        spare += closed[column] ? 0 : 1;
      }
      urgency[row] = (relaxation.dual(row) + TIE_BREAK) / Math.max(1, spare);
    }
    work.spend(2 * cover.size);
    int best = -1;
    double bestScore = 0;
    for (int column = 0; column < closed.length; column++) {
      int own = cover.ownRow[column];
      double score = own < 0 ? 0 : urgency[own];
      for (int row : cover.columns[column]) {
        score += urgency[row];
      }
      double share = relaxation.opening(column);
      score *= TIE_BREAK + share * (1 - share);
      if (score > bestScore && !closed[column]) {
        best = column;
        bestScore = score;
      }
    }
    return best;
  }
}
