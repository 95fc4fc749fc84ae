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
import org.jspecify.annotations.Nullable;

/** One search for bids on given cells and hubs, and their proof. It can be taken up again. */
final class CellAttempt {
  /** Lists reach this many times as far as the guessed bids. */
  private static final double STRETCH = 1.5;

  /** The bids get this share of the work that is left after the lists, within these sweeps. */
  private static final double BIDDING_SHARE = 0.4;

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
  private final double forBids;
  private final double forProof;
  private double spentOnBids;
  private double spentOnProof;
  private double progress;
  private @Nullable EarningsProof<?> proof;
  private double bound;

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
    centers = placement.centers().length;
    long before = work.spent();
    Problem small = standIn();
    int[] amongHubs = Arrays.stream(placement.centers()).map(hubs::placeOf).toArray();
    var radii = CandidateRadii.of(small, new Scored(amongHubs, placement.cost()), work);
    var index = small.space().indexSites(Indices.upTo(small.siteCount()));
    var lists = new CandidateLists(radii, STRETCH, longest, index, work);
    work.spend(radii.listingWork((double) lists.entries()));
    bids = new ClientMultipliers(lists);
    bids.level(work);
    ascent = new ProximalAscent(bids, hubs.capacities(), work);
    double left =
        Math.max(
            allowance - (work.spent() - before),
            LEAST_PROOF_SHARE / (1 - BIDDING_SHARE) * allowance);
    forBids = BIDDING_SHARE * left;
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

  boolean isFinished() {
    return proof != null && (proof.isFinished() || (spentOnProof >= forProof && bound > 0));
  }

  /** Some sites that the bids pay too well, which the next attempt should see. */
  int[] richest(int count) {
    return proof == null ? new int[0] : proof.richest(count);
  }

  /** Goes on until it is finished, or the work is done. */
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
      // A proof that has shown nothing within its share gets more.
      double more = spentOnProof < forProof ? forProof - spentOnProof : spentOnProof / 2;
      proof.advance(work.part((long) more + 1));
      bound = proof.bound(work);
      spentOnProof += (double) (work.spent() - before);
      before = work.spent();
    } while (!isFinished() && !work.isDone());
  }
}
