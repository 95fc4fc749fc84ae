package io.holdfast.engine.median.bound;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on whether a site is open. A depth-first search proves nothing until it ends, so
 * each one only proves a threshold, and the next a higher one, up to the best placement's cost.
 */
final class MedianBranchAndBound {
  /** The first threshold is this share of the cost above the bound. */
  private static final double FIRST_RISE = 0.005;

  /** An ascent aims this share above the threshold, or its steps would fade just short of it. */
  private static final double OVERSHOOT = 0.003;

  /** It branches on the site that the relaxation opens about this often: shutting it hurts. */
  private static final double BRANCHING_USAGE = 0.8;

  /** The saved tolls and states of the waiting branches may take this many bytes. */
  private static final long MOST_BYTES = 30_000_000;

  private final SumObjective goal;
  private final AssignmentRelaxation relaxation;
  private final SubgradientAscent.Pace pace;
  private final Separation separation;
  private final Branch root;
  private final Deque<Branch> waiting = new ArrayDeque<>();
  private double proven;
  private double threshold;
  private double rise = FIRST_RISE;
  private long visited;
  private long visitedBefore = 5;
  private Scored best;

  private record Branch(byte[] states, float @Nullable [] tolls) {}

  MedianBranchAndBound(
      SumObjective goal,
      AssignmentRelaxation relaxation,
      SubgradientAscent.Pace pace,
      double proven,
      Scored best) {
    this.goal = goal;
    this.relaxation = relaxation;
    this.pace = pace;
    this.proven = proven;
    this.best = best;
    separation = Separation.of(goal.problem());
    root = new Branch(relaxation.states.clone(), relaxation.save());
  }

  /** A bound that is this high proves the cost optimal. */
  static double closing(double cost) {
    return cost * (1 - Incumbent.ROUNDING);
  }

  double bound() {
    return proven;
  }

  /** The best placement that it was told of or has met. */
  Scored best() {
    return best;
  }

  void run(Scored known, Work work) {
    best = known.cost() < best.cost() ? known : best;
    while (proven < closing(best.cost()) && !work.isDone()) {
      if (waiting.isEmpty()) {
        double step = rise * best.cost();
        boolean last = proven + 1.7 * step >= best.cost();
        threshold = last ? best.cost() : relaxation.menus.roundUp(proven + step);
        waiting.push(root);
      }
      visit(waiting.pop(), work);
      if (waiting.isEmpty()) {
        proven = Math.max(proven, Math.min(best.cost(), relaxation.menus.roundUp(cutoff())));
        // Each search should be a few times larger than the one before.
        rise *= visited < 2 * visitedBefore ? 1.5 : visited > 4 * visitedBefore ? 0.7 : 1;
        visitedBefore = Math.max(5, visited);
        visited = 0;
      }
    }
  }

  private double cutoff() {
    return Math.min(threshold, closing(best.cost()));
  }

  private void visit(Branch branch, Work work) {
    visited++;
    byte[] states = relaxation.states;
    System.arraycopy(branch.states, 0, states, 0, states.length);
    work.spend(500 + 40.0 * states.length);
    if (isSettled(work)) {
      return;
    }
    if (branch.tolls != null) {
      relaxation.restore(branch.tolls);
    }
    var ascent = new SubgradientAscent(relaxation, pace);
    ascent.run(cutoff() * (1 + OVERSHOOT), cutoff(), work);
    if (ascent.bound() >= cutoff()) {
      return;
    }
    fixByBound(ascent);
    if (!isSettled(work)) {
      split();
    }
  }

  private void fixByBound(SubgradientAscent ascent) {
    IntToDoubleFunction reversed = ascent.boundsIfReversed();
    byte[] states = relaxation.states;
    for (int site = 0; site < states.length; site++) {
      if (states[site] == AssignmentRelaxation.FREE && reversed.applyAsDouble(site) >= cutoff()) {
        states[site] = ascent.opens(site) ? AssignmentRelaxation.OPEN : AssignmentRelaxation.SHUT;
      }
    }
  }

  /** Whether the states leave at most one placement, which is then scored. */
  private boolean isSettled(Work work) {
    byte[] states = relaxation.states;
    int[] open = sitesThatAre(AssignmentRelaxation.OPEN);
    for (int site : open) {
      for (int other : separation.conflicts(site)) {
        if (states[other] == AssignmentRelaxation.OPEN) {
          return true;
        }
        states[other] = AssignmentRelaxation.SHUT;
        work.spend(20);
      }
    }
    int[] free = sitesThatAre(AssignmentRelaxation.FREE);
    int k = relaxation.k;
    if (open.length < k && open.length + free.length > k) {
      return false;
    }
    int[] centers =
        open.length >= k
            ? open
            : IntStream.concat(Arrays.stream(open), Arrays.stream(free)).toArray();
    double cost = goal.cost(centers, Parallel.SERIAL);
    work.spend(SumWork.ofNearest(goal.problem().space(), k, goal.problem().maxL()));
    best = cost < best.cost() ? new Scored(centers, cost) : best;
    return true;
  }

  private int[] sitesThatAre(byte state) {
    return IntStream.range(0, relaxation.states.length)
        .filter(site -> relaxation.states[site] == state)
        .toArray();
  }

  private void split() {
    int chosen = -1;
    double[] usage = relaxation.usage;
    for (int site : sitesThatAre(AssignmentRelaxation.FREE)) {
      if (chosen < 0
          || Math.abs(usage[site] - BRANCHING_USAGE) < Math.abs(usage[chosen] - BRANCHING_USAGE)) {
        chosen = site;
      }
    }
    float[] tolls = relaxation.save();
    boolean room = 4L * tolls.length * waiting.size() < MOST_BYTES;
    waiting.push(new Branch(with(chosen, AssignmentRelaxation.SHUT), room ? tolls : null));
    waiting.push(new Branch(with(chosen, AssignmentRelaxation.OPEN), null));
  }

  private byte[] with(int site, byte state) {
    byte[] states = relaxation.states.clone();
    states[site] = state;
    return states;
  }
}
