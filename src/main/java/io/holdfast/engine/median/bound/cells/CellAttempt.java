package io.holdfast.engine.median.bound.cells;

import io.holdfast.engine.median.bound.earnings.Bids;
import io.holdfast.engine.median.bound.earnings.EarningsProof;
import io.holdfast.engine.median.bound.lists.CandidateLists;
import io.holdfast.engine.median.bound.lists.CandidateRadii;
import io.holdfast.engine.median.bound.relaxation.ClientMultipliers;
import io.holdfast.engine.median.bound.relaxation.ProximalAscent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One search for bids on given cells and hubs, and their proof. It can be taken up again. */
final class CellAttempt {
  /** Lists reach this many times as far as the guessed bids. */
  private static final double STRETCH = 1.5;

  /** Less on a network, where the lists are searched for, and more hubs gain more. */
  private static final double NETWORK_STRETCH = 1.2;

  /** The bids get this share of the work that is left after the lists, within these sweeps. */
  private static final double BIDDING_SHARE = 0.4;

  /** The same on a network, whose proof is dearer. */
  private static final double NETWORK_BIDDING_SHARE = 0.2;

  /** A proof that has had its share gets half as much again while that raises it by this factor. */
  private static final double WORTH_GOING_ON = 1.01;

  private static final int FEWEST_SWEEPS = 20;
  private static final int MOST_SWEEPS = 1500;

  /** The proof has this share of the allowance, whatever came before it. */
  private static final double LEAST_PROOF_SHARE = 0.3;

  private final Problem problem;
  private final ClientPartition cells;
  private final Hubs hubs;
  private final int centers;
  private final ClientMultipliers bids;
  private final ProximalAscent ascent;
  private final double allowance;
  private final double forBids;
  private double forProof;
  private double spentOnBids;
  private double spentOnProof;
  private double progress;
  private @Nullable EarningsProof<?> proof;
  private double bound;
  private double boundBefore;
  private boolean stalled;

  /**
   * @param placement whose centers are hubs
   * @param allowance the work for lists, bids and proof
   */
  CellAttempt(
      Problem problem,
      ClientPartition cells,
      Hubs hubs,
      Scored placement,
      int longest,
      double allowance,
      Work work) {
    this.problem = problem;
    this.cells = cells;
    this.hubs = hubs;
    this.allowance = allowance;
    centers = placement.centers().length;
    long before = work.spent();
    Problem small = standIn();
    int[] amongHubs = Arrays.stream(placement.centers()).map(hubs::placeOf).toArray();
    var radii = CandidateRadii.of(small, new Scored(amongHubs, placement.cost()), work);
    var index = small.space().indexSites(Indices.upTo(small.siteCount()));
    var lists =
        new CandidateLists(
            radii,
            problem.space().hasCheapDistances() ? STRETCH : NETWORK_STRETCH,
            longest,
            index,
            work);
    work.spend(radii.listingWork((double) lists.entries()));
    bids = new ClientMultipliers(lists);
    bids.level(work);
    ascent = new ProximalAscent(bids, hubs.capacities(), work);
    double left =
        Math.max(
            allowance - (work.spent() - before),
            LEAST_PROOF_SHARE / (1 - BIDDING_SHARE) * allowance);
    forBids = (problem.space().hasCheapDistances() ? BIDDING_SHARE : NETWORK_BIDDING_SHARE) * left;
    forProof = left - forBids;
  }

  /** Zones, the separation and a cap are dropped: bids know nothing of them. */
  private Problem standIn() {
    int[] representatives = cells.representatives();
    double[] weights = new double[representatives.length];
    for (int point : problem.clients()) {
      weights[cells.cellOf()[point]] += problem.weight(point);
    }
    return problem.restrict(representatives, weights, hubs.sites()).toBuilder()
        .space(cells.toSites(hubs.sites()))
        .zones(null)
        .minSeparation(0)
        .maxDistance(Double.POSITIVE_INFINITY)
        .build();
  }

  double bound() {
    return bound;
  }

  /** The work that it was planned for, or what its proof has taken if that is more. */
  double size() {
    return Math.max(allowance, spentOnProof);
  }

  boolean isFinished() {
    return proof != null && (proof.isFinished() || stalled);
  }

  /** The hubs that the bids open at least in part. */
  int[] opened() {
    return IntStream.range(0, hubs.sites().length)
        .filter(hub -> ascent.fractions()[hub] > 0)
        .map(hub -> hubs.sites()[hub])
        .toArray();
  }

  /** No less than the site earns above its price; 0 before the proof. */
  double gain(int site) {
    return proof == null ? 0 : proof.gain(site);
  }

  /** Some sites that the bids pay too well, which the next attempt should see. */
  int[] richest(int count) {
    return proof == null ? new int[0] : proof.richest(count);
  }

  /** Goes on until the proof has used its share and shown something, or the work is done. */
  void advance(Work work) {
    while (progress < 1 && !work.isDone()) {
      long before = work.spent();
      ascent.sweep(progress, work);
      spentOnBids += (double) (work.spent() - before);
      double sweeps = ascent.sweeps();
      progress =
          Math.min(sweeps / FEWEST_SWEEPS, Math.max(sweeps / MOST_SWEEPS, spentOnBids / forBids));
    }
    if (work.isDone()) {
      return;
    }
    long before = work.spent();
    if (proof == null) {
      boolean fixed =
          !problem.constraints().isKFree() && problem.constraints().spendingLimits().isEmpty();
      var focus =
          new EarningsProof.Focus(
              site -> ascent.prices().charged(problem, site), fixed ? centers : 3 * centers);
      proof = cells.prove(new Bids(problem, cells.cellOf(), bids.terms, bids.bids), focus, work);
    }
    do {
      proof.advance(work.part((long) Math.max(0, forProof - spentOnProof) + 1));
      spentOnProof += (double) (work.spent() - before);
      before = work.spent();
      bound = proof.bound(work);
      if (spentOnProof >= forProof) {
        stalled = bound < WORTH_GOING_ON * boundBefore;
        boundBefore = bound;
        forProof = 1.5 * spentOnProof;
      }
    } while (bound == 0 && !isFinished() && !work.isDone());
  }
}
