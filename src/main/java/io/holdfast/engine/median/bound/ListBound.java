package io.holdfast.engine.median.bound;

import io.holdfast.engine.median.bound.branching.MedianBranchAndBound;
import io.holdfast.engine.median.bound.lists.CandidateLists;
import io.holdfast.engine.median.bound.lists.CandidateRadii;
import io.holdfast.engine.median.bound.lists.RankTerm;
import io.holdfast.engine.median.bound.relaxation.AssignmentRelaxation;
import io.holdfast.engine.median.bound.relaxation.ClientMultipliers;
import io.holdfast.engine.median.bound.relaxation.PairMultipliers;
import io.holdfast.engine.median.bound.relaxation.SubgradientAscent;
import io.holdfast.engine.median.bound.relaxation.SubgradientAscent.Pace;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bound of a problem whose clients can all list their nearer sites. It goes as far along these
 * stages as its work allows: a bid for each client, a multiplier for each listed pair, branching.
 */
final class ListBound {
  /** At 12 bytes each. */
  private static final int MOST_ENTRIES = 4_000_000;

  /** A multiplier for each pair takes 12 bytes more. */
  private static final int MOST_PAIRS = 2_500_000;

  /** Lists hold every site up to this many pairs. */
  private static final int FEW_PAIRS = 50_000;

  private static final int MOST_BRANCHING_SITES = 5000;

  // Bids that only start the pairs off need not converge, and a branch must be quick.
  private static final Pace BRIEF = new Pace(0.5, 0.5, 3, 0.02);
  private static final Pace CLIENTS = new Pace(0.3, 0.4, 8, 0.003);
  private static final Pace BEFORE_PAIRS = new Pace(0.3, 0.4, 3, 0.03);
  private static final Pace PAIRS = new Pace(0.25, 0.3, 25, 0.003);
  private static final Pace CLIENT_BRANCHES = new Pace(0.3, 0.5, 4, 0.1);
  private static final Pace PAIR_BRANCHES = new Pace(0.25, 0.3, 3, 0.1);

  /** How far lists go, as multiples of the guessed bids; the longest affordable is taken. */
  private static final double[] STRETCHES = {2.5, 1.9, 1.5, 1.25, 1.05};

  /** A larger stretch helps only pairs and branching, so it gets just a share of the work. */
  private static final double ENOUGH = 1.25;

  private static final double SHARE_FOR_LONGER_LISTS = 0.15;

  /** Lists are made only if the work also pays for this many passes over them. */
  private static final double FEWEST_STEPS = 20;

  /** No list is longer than this many times its even share of the memory. */
  private static final double LONGEST_SHARE = 1.5;

  /** The same for a cover, where a list that is cut short proves nothing. */
  private static final double LONGEST_COVER_SHARE = 20;

  private final Problem problem;
  private AssignmentRelaxation relaxation;
  private SubgradientAscent ascent;
  private @Nullable MedianBranchAndBound branching;
  private double bound;

  private ListBound(CandidateLists lists, boolean brief, Work work) {
    problem = lists.problem();
    var bids = new ClientMultipliers(lists);
    bids.level(work);
    relaxation = bids;
    ascent = new SubgradientAscent(bids, brief ? BRIEF : pairsHelp() ? BEFORE_PAIRS : CLIENTS);
  }

  /**
   * Null unless the lists fit in memory and this much work pays for them.
   *
   * @param brief whether there will be only one short ascent
   */
  static @Nullable ListBound of(
      Problem problem, Scored placement, double affordable, boolean brief, Work work) {
    int clients = problem.clients().length;
    double pairs = (double) clients * problem.allowedSites().length;
    boolean cover = problem.cost().isCover();
    double fewestEntries = cover ? clients : pairs * problem.minL() / placement.centers().length;
    if (fewestEntries > MOST_ENTRIES
        || (FEWEST_STEPS * fewestEntries > affordable && pairs > FEW_PAIRS)
        || work.hasExpiredNow()) {
      return null;
    }
    CandidateRadii radii = CandidateRadii.of(problem, placement, work);
    SiteIndex index = problem.space().indexSites(problem.allowedSites());
    double share = cover ? LONGEST_COVER_SHARE : LONGEST_SHARE;
    int longest =
        (int) Math.min(problem.siteCount(), share * MOST_ENTRIES / clients + problem.maxL());
    if (pairs <= FEW_PAIRS) {
      work.spend(radii.listingWork(pairs));
      var lists = new CandidateLists(radii, Double.POSITIVE_INFINITY, longest, index, work);
      return new ListBound(lists, false, work);
    }
    for (double stretch : STRETCHES) {
      boolean spare = stretch > ENOUGH;
      if (brief && spare) {
        continue;
      }
      double entries = radii.entries(stretch, index, work);
      double listing = radii.listingWork(entries);
      if (entries <= (spare ? 0.8 * MOST_PAIRS : MOST_ENTRIES)
          && listing + FEWEST_STEPS * entries
              <= (spare ? SHARE_FOR_LONGER_LISTS : 1) * affordable) {
        work.spend(listing);
        var lists = new CandidateLists(radii, stretch, longest, index, work);
        return new ListBound(lists, brief, work);
      }
    }
    return null;
  }

  double bound() {
    return bound;
  }

  boolean isBranching() {
    return branching != null;
  }

  /** For each site, how far the relaxation has opened it of late. */
  double[] usage() {
    return relaxation.usage;
  }

  /** Goes on with the present stage's ascent. */
  void ascend(double cost, Work work) {
    if (!ascent.hasConverged() && !work.hasExpiredNow()) {
      ascent.run(cost, MedianBranchAndBound.closing(cost), work);
      bound = Math.max(bound, ascent.bound());
    }
  }

  /** Uses up the work, unless the bound closes. Returns the best placement that it knows of. */
  Scored raise(Scored best, Work work) {
    ascend(best.cost(), work);
    if (relaxation instanceof ClientMultipliers bids && isStuck(best) && pairsHelp()) {
      relaxation = new PairMultipliers(bids);
      ascent = new SubgradientAscent(relaxation, PAIRS);
      ascend(best.cost(), work);
    }
    if (!isStuck(best) || problem.siteCount() > MOST_BRANCHING_SITES) {
      return best;
    }
    if (branching == null) {
      Pace pace = relaxation instanceof PairMultipliers ? PAIR_BRANCHES : CLIENT_BRANCHES;
      branching = new MedianBranchAndBound(relaxation, pace, bound, best);
    }
    branching.run(best, work);
    bound = Math.max(bound, branching.bound());
    return branching.best();
  }

  private boolean isStuck(Scored best) {
    return ascent.hasConverged() && bound < MedianBranchAndBound.closing(best.cost());
  }

  private boolean pairsHelp() {
    int[] needs = Arrays.stream(problem.clients()).map(problem::l).distinct().toArray();
    boolean risingWeights =
        Arrays.stream(needs)
            .anyMatch(l -> RankTerm.exact(problem.cost(), l).stream().anyMatch(RankTerm::lastOnly));
    int termsEach = RankTerm.exact(problem.cost(), problem.maxL()).size();
    return (risingWeights || (problem.maxL() > 1 && problem.zones() != null))
        && relaxation.terms.lists.entries() * termsEach <= MOST_PAIRS;
  }
}
