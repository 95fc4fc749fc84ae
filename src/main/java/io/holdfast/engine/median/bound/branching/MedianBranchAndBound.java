package io.holdfast.engine.median.bound.branching;

import static io.holdfast.engine.median.bound.relaxation.SiteChoice.FREE;
import static io.holdfast.engine.median.bound.relaxation.SiteChoice.OPEN;
import static io.holdfast.engine.median.bound.relaxation.SiteChoice.SHUT;

import io.holdfast.engine.median.bound.lists.CandidateLists;
import io.holdfast.engine.median.bound.relaxation.AssignmentRelaxation;
import io.holdfast.engine.median.bound.relaxation.SubgradientAscent;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on whether a site is open. A depth-first search proves nothing until it ends, so
 * each one only proves a threshold, and the next a higher one, up to the best placement's cost.
 */
public final class MedianBranchAndBound {
  /** The first threshold is this share of the cost above the bound. */
  private static final double FIRST_RISE = 0.003;

  /** A threshold goes straight to the cost if that is no more than so many rises away. */
  private static final double LAST_RISE = 1.7;

  /** Each search should visit 2 to 4 times the nodes of the last; else the rise changes by this. */
  private static final double RISE_CHANGE = 1.5;

  /** An ascent aims this share above the threshold, or its steps would fade just short of it. */
  private static final double OVERSHOOT = 0.008;

  /** It branches on the site that the relaxation opens about this often: shutting it hurts. */
  private static final double BRANCHING_USAGE = 0.8;

  /** The saved multipliers of the waiting branches may take this many bytes. */
  private static final long MOST_BYTES = 30_000_000;

  private final Problem problem;
  private final CandidateLists lists;
  private final AssignmentRelaxation relaxation;
  private final SubgradientAscent.Pace pace;
  private final SitePropagation propagation;
  private final byte[] states;
  private final Branch root;
  private final Deque<Branch> waiting = new ArrayDeque<>();
  private double proven;
  private double threshold;
  private double rise = FIRST_RISE;
  private long visited;
  private long visitedBefore = 5;
  private Scored best;

  private record Branch(byte[] states, float @Nullable [] multipliers) {}

  public MedianBranchAndBound(
      AssignmentRelaxation relaxation, SubgradientAscent.Pace pace, double proven, Scored best) {
    this.relaxation = relaxation;
    this.pace = pace;
    this.proven = proven;
    this.best = best;
    lists = relaxation.terms.lists;
    problem = lists.problem();
    states = relaxation.choice.states;
    propagation = new SitePropagation(problem, states);
    root = new Branch(states.clone(), relaxation.save());
  }

  /** A bound that is this high proves the cost optimal. */
  public static double closing(double cost) {
    return cost * (1 - Incumbent.ROUNDING);
  }

  public double bound() {
    return proven;
  }

  /** The best placement that it was told of or has met. */
  public Scored best() {
    return best;
  }

  public void run(Scored known, Work work) {
    best = known.cost() < best.cost() ? known : best;
    while (proven < closing(best.cost()) && !work.isDone()) {
      if (waiting.isEmpty()) {
        double step = rise * best.cost();
        boolean last = proven + LAST_RISE * step >= best.cost();
        threshold = last ? best.cost() : lists.roundUp(proven + step);
        waiting.push(root);
      }
      visit(waiting.pop(), work);
      if (waiting.isEmpty()) {
        proven = Math.max(proven, Math.min(best.cost(), lists.roundUp(cutoff())));
        rise *=
            visited < 2 * visitedBefore
                ? RISE_CHANGE
                : visited > 4 * visitedBefore ? 1 / RISE_CHANGE : 1;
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
    System.arraycopy(branch.states, 0, states, 0, states.length);
    work.spend(500 + 40.0 * states.length);
    if (isSettled(work)) {
      return;
    }
    if (branch.multipliers != null) {
      relaxation.restore(branch.multipliers);
    }
    var ascent = new SubgradientAscent(relaxation, pace);
    ascent.run(cutoff() * (1 + OVERSHOOT), cutoff(), work);
    if (ascent.bound() >= cutoff()) {
      return;
    }
    ascent.fixSites(cutoff());
    if (!isSettled(work)) {
      split();
    }
  }

  /** Whether the states leave at most one placement, which is then scored. */
  private boolean isSettled(Work work) {
    if (!propagation.run(work)) {
      return true;
    }
    if (propagation.sitesThatAre(FREE).length > 0) {
      return false;
    }
    int[] centers = propagation.sitesThatAre(OPEN);
    if (problem.constraints().allows(centers)) {
      double cost = Evaluation.of(problem, centers, Parallel.SERIAL).cost();
      work.spend(SumWork.ofNearest(problem.space(), centers.length, problem.maxL()));
      best = cost < best.cost() ? new Scored(centers, cost) : best;
    }
    return true;
  }

  private void split() {
    int chosen = -1;
    double[] usage = relaxation.usage;
    for (int site : propagation.sitesThatAre(FREE)) {
      if (chosen < 0
          || Math.abs(usage[site] - BRANCHING_USAGE) < Math.abs(usage[chosen] - BRANCHING_USAGE)) {
        chosen = site;
      }
    }
    float[] multipliers = relaxation.save();
    boolean room = (long) Float.BYTES * multipliers.length * waiting.size() < MOST_BYTES;
    waiting.push(new Branch(with(chosen, SHUT), room ? multipliers : null));
    waiting.push(new Branch(with(chosen, OPEN), null));
  }

  private byte[] with(int site, byte state) {
    byte[] changed = states.clone();
    changed[site] = state;
    return changed;
  }
}
