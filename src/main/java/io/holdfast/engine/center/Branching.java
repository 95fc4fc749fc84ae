package io.holdfast.engine.center;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides a cover exactly, by depth-first branch and bound. Each node makes the forced decisions,
 * drops what is dominated, and fixes columns by their Lagrangean worth.
 */
final class Branching {
  static int ROOT_SWEEPS = Integer.getInteger("root", 400);
  static int NODE_SWEEPS = Integer.getInteger("node", 24);
  static int BR = Integer.getInteger("br", 0);
  static int DOM = Integer.getInteger("dom", 1);

  /** The covers on the path from the root may together be this large. */
  private static final long MOST_HELD = 4_000_000;

  private static final int MOST_DEPTH = 1000;

  private final Relaxation.Memory memory;
  private final Work work;
  static long nodes;

  private Branching(Relaxation.Memory memory, Work work) {
    this.memory = memory;
    this.work = work;
  }

  /** Leaves the root's prices in the memory. */
  static Verdict solve(Residual root, Relaxation.Memory memory, Work work) {
    if (root.cover().rows.length > root.cover().waivers && root.most() > 0) {
      var relaxation = new Relaxation(root.cover(), root.most(), memory);
      boolean refuted = relaxation.refutes(ROOT_SWEEPS, work);
      relaxation.saveTo(memory);
      if (refuted) {
        return Verdict.IMPOSSIBLE;
      }
    }
    var scratch = new Relaxation.Memory(memory.prices().clone(), memory.openings().clone());
    return new Branching(scratch, work).explore(root, 0, 0);
  }

  private Verdict explore(@Nullable Residual start, int depth, long held) {
    Residual node = start;
    while (true) {
      node = node == null ? null : node.simplify(DOM, work);
      if (node == null) {
        return Verdict.IMPOSSIBLE;
      }
      if (node.isSolved()) {
        return Verdict.found(node.opened());
      }
      Cover cover = node.cover();
      if (work.isDone() || held > MOST_HELD || depth > MOST_DEPTH) {
        return Verdict.UNKNOWN;
      }
      nodes++;
      if (node.most() == 0
          || (cover.conflicts != null
              && Cliques.partitionSize(cover.conflicts, work) < Math.max(1, node.least()))) {
        return Verdict.IMPOSSIBLE;
      }
      boolean[] closed = new boolean[cover.sites.length];
      int column;
      Relaxation relaxation = null;
      if (cover.rows.length <= cover.waivers) {
        column = leastConflicting(cover);
      } else {
        relaxation = new Relaxation(cover, node.most(), memory);
        if (relaxation.refutes(NODE_SWEEPS, work)) {
          return Verdict.IMPOSSIBLE;
        }
        relaxation.saveTo(memory);
        var required = new IntList();
        int excluded = 0;
        for (int i = 0; i < closed.length; i++) {
          closed[i] = relaxation.excludes(i);
          excluded += closed[i] ? 1 : 0;
          if (relaxation.requires(i)) {
            required.add(i);
          }
        }
        column = choose(cover, relaxation, closed);
        if (column < 0 || !required.isEmpty() || 4 * excluded > closed.length) {
          if (excluded == 0 && required.isEmpty()) {
            return work.isDone() ? Verdict.UNKNOWN : Verdict.IMPOSSIBLE;
          }
          node = node.decide(required.toArray(), closed, work);
          continue;
        }
      }
      Residual opened = node.decide(new int[] {column}, closed, work);
      Verdict verdict = explore(opened, depth + 1, held + cover.size);
      if (!verdict.isImpossible()) {
        return verdict;
      }
      if (relaxation != null) {
        relaxation.saveTo(memory);
      }
      closed[column] = true;
      node = node.decide(new int[0], closed, work);
    }
  }

  private static int leastConflicting(Cover cover) {
    int[][] conflicts = Objects.requireNonNull(cover.conflicts);
    int best = 0;
    for (int column = 1; column < conflicts.length; column++) {
      best = conflicts[column].length < conflicts[best].length ? column : best;
    }
    return best;
  }

  /** The column to branch on, or -1 if none that is left serves a row. */
  private int choose(Cover cover, Relaxation relaxation, boolean[] closed) {
    double[] urgency = new double[cover.rows.length];
    for (int row = 0; row < urgency.length; row++) {
      int spare = 1 - cover.demand[row];
      for (int column : cover.rows[row]) {
        spare += closed[column] ? 0 : 1;
      }
      urgency[row] =
          (relaxation.price(row) + 0.01)
              / (BR == 1
                  ? 1
                  : BR == 2 ? Math.max(1, spare) * Math.max(1, spare) : Math.max(1, spare));
    }
    work.spend(2 * cover.size);
    int best = -1;
    double bestScore = 0;
    for (int column = 0; column < closed.length; column++) {
      if (closed[column]) {
        continue;
      }
      int own = cover.ownRow[column];
      double score = own < 0 ? 0 : urgency[own];
      for (int row : cover.columns[column]) {
        score += urgency[row];
      }
      double share = relaxation.opening(column);
      score *= 0.01 + (BR == 3 ? share : share * (1 - share));
      if (score > bestScore) {
        best = column;
        bestScore = score;
      }
    }
    return best;
  }
}
