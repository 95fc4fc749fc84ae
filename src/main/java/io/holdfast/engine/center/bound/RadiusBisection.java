package io.holdfast.engine.center.bound;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.Radii;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.pricing.ColumnGeneration;
import io.holdfast.engine.center.subproblem.ClientCells;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Raises the lower bound on the radius: chooses which radii to try, and by which method. */
public final class RadiusBisection {
  private static final int MOST_PROBES = 6;

  /** Exact search seldom ends on a cover with more rows than this, after simplifying. */
  private static final int MOST_PROMISING_ROWS = 400;

  /** With no more clients than this, a step of exact search costs next to nothing. */
  private static final int MOST_QUICK_CLIENTS = 150;

  /** What pricing still gets of the work while an exact proof looks within reach. */
  private static final double PRICING_SHARE = 0.25;

  /** The share of an attempt to prove the best placement optimal, if it looks promising or not. */
  private static final double PROMISING_SHARE = 0.8;

  private static final double DOUBTFUL_SHARE = 0.4;

  /** No one radius of the bisection may take more, so that a failure leaves room for lower ones. */
  private static final double PROBE_SHARE = 1.0 / 3;

  /** Pricing may gain nothing for this many rounds before it gives way to the search. */
  private static final int FREE_ROUNDS = 2;

  /** A round of pricing starts once this share of its work has been granted. */
  private static final double DUE = 0.9;

  /** An estimate of the cost that is not this many times the bound is taken to be too low. */
  private static final double LEAST_ROOM = 1.05;

  private final Problem problem;
  private final NativeSolver solver;
  private final SplittableRandom random;
  private @Nullable RowGeneration rowGeneration;
  private @Nullable ColumnGeneration columnGeneration;
  private Scored best;
  private double bound;
  private int fruitless;

  /**
   * Work that has been granted and not used. A round of pricing cannot be split, so it saves up.
   */
  private long credit;

  public RadiusBisection(
      Problem problem, Scored start, NativeSolver solver, SplittableRandom random) {
    this.problem = problem;
    this.solver = solver;
    this.random = random;
    best = start;
  }

  /** No placement costs less. */
  public double bound() {
    return bound;
  }

  /** The best placement known, which a failed proof may have found. */
  public Scored best() {
    return best;
  }

  /** About how much work the next round of pricing takes; 0 if there is none to come. */
  public long nextPricingWork(int activeClients) {
    if (!ColumnGeneration.suits(problem, problem.k(), activeClients)) {
      return 0;
    }
    return columnGeneration == null
        ? ColumnGeneration.firstWork(problem)
        : columnGeneration.nextWork();
  }

  /** Whether a proof of optimality looks within reach. */
  public boolean isPromising() {
    return rowGeneration != null
        && !rowGeneration.isFull()
        && rowGeneration.lastRows() <= MOST_PROMISING_ROWS;
  }

  /**
   * Whether the cover is so small that exact search finds the best placement sooner than swaps do.
   */
  public boolean isQuick() {
    return isPromising() && problem.clients().length <= MOST_QUICK_CLIENTS;
  }

  /**
   * Works on the gap between a known bound and a known placement.
   *
   * @param estimate about what the search will get the cost down to
   * @param settled whether the search has stopped improving, so that its placement may be optimal
   */
  public void run(
      double known,
      Scored placement,
      double estimate,
      int[] activeClients,
      boolean settled,
      Work work) {
    bound = Math.max(bound, known);
    best = placement;
    boolean large = ColumnGeneration.suits(problem, problem.k(), activeClients.length);
    if (large) {
      credit += isPromising() ? (long) (PRICING_SHARE * work.left()) : work.left();
      dual(Math.min(best.cost(), Math.max(estimate, LEAST_ROOM * bound)), activeClients, work);
      if (!settled || !RowGeneration.isWorthTrying(problem, activeClients.length)) {
        return;
      }
    }
    if (rowGeneration == null) {
      rowGeneration = new RowGeneration(problem, best.cost(), solver, work);
    }
    rowGeneration.narrow(best.cost(), work);
    rowGeneration.learn(activeClients, work);
    if (large && rowGeneration.isFull()) {
      return;
    }
    if (settled) {
      Work attempt = CoverWork.share(work, isPromising() ? PROMISING_SHARE : DOUBTFUL_SHARE);
      while (isOpen() && probe(rowGeneration, Radii.toBeat(best), true, attempt).isFound()) {
        rowGeneration.narrow(best.cost(), work);
      }
    }
    bisect(rowGeneration, work);
  }

  private void dual(double ceiling, int[] activeClients, Work work) {
    while (isPricingDue() && isOpen() && !work.hasExpired()) {
      long before = work.spent();
      if (columnGeneration == null) {
        columnGeneration =
            new ColumnGeneration(problem, ClientCells.of(problem, best.cost(), work), random);
      }
      double raised = columnGeneration.radiusBound(bound, ceiling, activeClients, work);
      // Rounds that gain nothing count for more and more, which leaves the work to the search.
      fruitless = raised > bound ? 0 : fruitless + 1;
      long spent = work.spent() - before + 1;
      // With time given, the work that a round went over by would only leave a thread idle.
      credit = work.budget().openEnded() ? Math.max(0, credit - spent) : credit - spent;
      credit -= spent * Math.max(0, fruitless - FREE_ROUNDS - 1);
      bound = raised;
    }
  }

  private boolean isPricingDue() {
    return credit > (columnGeneration == null ? 0 : DUE * columnGeneration.nextWork());
  }

  private void bisect(RowGeneration with, Work work) {
    double ceiling = Radii.toBeat(best);
    long share = (long) (PROBE_SHARE * work.left());
    for (int i = 0; i < MOST_PROBES && bound <= ceiling && !work.isDone(); i++) {
      // Of the radii that give one cover, take the least, so that no cover is tried twice.
      double radius = Math.max(bound, with.sameBelow(bound + (ceiling - bound) / 2));
      if (!probe(with, radius, false, work.part(share)).isImpossible()) {
        ceiling = Math.min(Math.nextDown(radius), Radii.toBeat(best));
      }
    }
  }

  private boolean isOpen() {
    return bound <= Radii.toBeat(best);
  }

  private Verdict probe(RowGeneration with, double radius, boolean decisive, Work work) {
    Verdict verdict =
        with.decide(radius, problem.constraints().minK(), problem.k(), decisive, work);
    if (verdict.isImpossible()) {
      bound = Math.max(bound, with.boundAbove(radius));
    } else if (verdict.isFound()) {
      best = new Scored(verdict.sites(), with.foundCost());
    }
    return verdict;
  }
}
