package io.holdfast.engine.median.bound;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The lane that raises the lower bound. It goes as far along these stages as its work allows: a
 * coarse bound while the menus are too dear, a toll for each client, a toll for each link,
 * branching.
 */
public final class MedianBound {
  /** At 12 bytes each. */
  static final int MOST_ENTRIES = 4_000_000;

  static final SubgradientAscent.Pace QUICK = new SubgradientAscent.Pace(0.5, 0.5, 3, 0.02);
  private static final SubgradientAscent.Pace CLIENTS =
      new SubgradientAscent.Pace(0.3, 0.4, 8, 0.003);
  private static final SubgradientAscent.Pace LINKS =
      new SubgradientAscent.Pace(0.25, 0.3, 25, 0.003);
  private static final SubgradientAscent.Pace CLIENT_BRANCHES =
      new SubgradientAscent.Pace(0.3, 0.5, 4, 0.1);
  private static final SubgradientAscent.Pace LINK_BRANCHES =
      new SubgradientAscent.Pace(0.25, 0.3, 8, 0.05);

  /** A toll for each link takes 12 bytes more. */
  private static final int MOST_LINKS = 2_500_000;

  /** Menus list every site up to this many pairs. */
  private static final int FEW_PAIRS = 50_000;

  private static final int MOST_BRANCHING_SITES = 5000;

  /** How far menus go, as multiples of the guessed bids; the longest affordable is taken. */
  private static final double[] STRETCHES = {2.5, 1.9, 1.5, 1.25, 1.05};

  /** A larger stretch helps only links and branching. */
  private static final double ENOUGH = 1.25;

  /** Menus are made only if the work also pays for this many passes over them. */
  private static final double FEWEST_STEPS = 20;

  private final SumObjective goal;
  private final Problem problem;
  private final Work work;
  private final SplittableRandom random;
  private final PartitionBound parted;
  private Scored best;
  private double bound;
  private double coarseWork;
  private @Nullable AssignmentRelaxation relaxation;
  private @Nullable SubgradientAscent ascent;
  private @Nullable MedianBranchAndBound branching;

  public MedianBound(SumObjective goal, Scored start, Budget budget) {
    this.goal = goal;
    problem = goal.problem();
    work = Work.of(budget, 0);
    random = new SplittableRandom(budget.seed() + 2);
    parted = new PartitionBound(problem);
    best = start;
  }

  /** No placement costs less. */
  public double bound() {
    return bound;
  }

  /** The best placement that it was told of or has met. */
  public Scored best() {
    return best;
  }

  /** Whether only branching is left, which can use any amount of work. */
  public boolean isBranching() {
    return branching != null;
  }

  /** The sites that the relaxation has opened most often of late, or none. */
  public int[] favourites() {
    AssignmentRelaxation last = relaxation;
    if (last == null || last.states.length > 20 * MOST_BRANCHING_SITES) {
      return new int[0];
    }
    return Arrays.stream(problem.allowedSites())
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -last.usage[site]))
        .limit(problem.k())
        .mapToInt(site -> site)
        .toArray();
  }

  /** One short ascent: a rough bound for little work. */
  public static double quickly(SumObjective goal, Scored placement, double amount, Budget budget) {
    var prover = new MedianBound(goal, placement, budget);
    if (!prover.knowsTheCost()) {
      return 0;
    }
    prover.work.grant(amount);
    if (prover.start(prover.pairs() <= FEW_PAIRS ? CLIENTS : QUICK, amount)) {
      prover.ascend();
      return prover.bound;
    }
    return AggregationBound.of(goal.problem(), placement, prover.random, prover.work);
  }

  /** The same on menus of the problem's own, even if they take more than this amount of work. */
  static double ofPart(SumObjective goal, Scored placement, double amount, Budget budget) {
    var prover = new MedianBound(goal, placement, budget);
    prover.work.grant(amount);
    prover.start(QUICK, Double.POSITIVE_INFINITY);
    prover.ascend();
    return prover.bound;
  }

  /**
   * Raises the bound for one round.
   *
   * @param ahead the work that this and later rounds can count on
   */
  public void round(Scored known, double amount, double ahead) {
    best = known.cost() < best.cost() ? known : best;
    if (!knowsTheCost()) {
      return;
    }
    work.grant(amount);
    if (relaxation == null && !start(CLIENTS, ahead)) {
      boundWithoutMenus(amount, ahead);
      return;
    }
    ascend();
    if (relaxation instanceof ClientMultipliers tolls && isStuck() && linksHelp(tolls)) {
      relaxation = new PairMultipliers(tolls, problem);
      ascent = new SubgradientAscent(relaxation, LINKS);
      ascend();
    }
    if (relaxation != null && isStuck() && problem.siteCount() <= MOST_BRANCHING_SITES) {
      if (branching == null) {
        SubgradientAscent.Pace pace =
            relaxation instanceof PairMultipliers ? LINK_BRANCHES : CLIENT_BRANCHES;
        branching = new MedianBranchAndBound(goal, relaxation, pace, bound, best);
      }
      branching.run(best, work);
      best = branching.best();
      bound = Math.max(bound, branching.bound());
    }
  }

  /** The relaxations hold only for a fixed k and the two charges. */
  private boolean knowsTheCost() {
    var cost = problem.cost();
    return (problem.charge() == Charge.ALL
            ? cost.chargesEveryTripAlike()
            : cost.chargesLastTripOnly())
        && !cost.isCover()
        && !cost.hasMaxDistance()
        && !cost.hasOpeningCosts()
        && !problem.constraints().isKFree()
        && problem.constraints().spendingLimits().isEmpty();
  }

  private boolean isStuck() {
    return ascent != null
        && ascent.hasConverged()
        && bound < MedianBranchAndBound.closing(best.cost());
  }

  private boolean linksHelp(ClientMultipliers tolls) {
    return problem.maxL() > 1
        && (problem.charge() == Charge.LTH || problem.zones() != null)
        && tolls.menus.entries() <= MOST_LINKS;
  }

  private void ascend() {
    if (ascent != null && !ascent.hasConverged() && !work.hasExpiredNow()) {
      ascent.run(best.cost(), MedianBranchAndBound.closing(best.cost()), work);
      bound = Math.max(bound, ascent.bound());
    }
  }

  /** Returns whether the problem can have menus. */
  private boolean start(SubgradientAscent.Pace pace, double affordable) {
    CandidateLists menus = work.hasExpiredNow() ? null : makeMenus(affordable, pace.equals(QUICK));
    if (menus == null) {
      return false;
    }
    var tolls =
        new ClientMultipliers(
            menus, AssignmentRelaxation.statesOf(problem), problem.k(), 1, problem.charge());
    tolls.level(work);
    relaxation = tolls;
    ascent = new SubgradientAscent(tolls, pace);
    return true;
  }

  private void boundWithoutMenus(double amount, double ahead) {
    // A coarse bound is made again only when the work pays for a clearly finer one.
    if (amount >= 2.5 * coarseWork && coarseWork < AggregationBound.MOST_USEFUL_WORK) {
      coarseWork = amount;
      bound = Math.max(bound, AggregationBound.of(problem, best, random, work));
    }
    // Unfinished parts count as 0, so they beat a coarse bound only when most are done.
    if (parted.work() <= (bound > 0 ? 1 : 2) * ahead) {
      bound = Math.max(bound, parted.advance(best.centers(), work));
    }
  }

  private double pairs() {
    return (double) problem.clients().length * problem.allowedSites().length;
  }

  /** The longest menus that fit in memory and that the work pays for, or null. */
  private @Nullable CandidateLists makeMenus(double affordable, boolean brief) {
    int clients = problem.clients().length;
    double pairs = pairs();
    if (pairs * problem.minL() / problem.k() > MOST_ENTRIES) {
      return null;
    }
    CandidateRadii horizons = CandidateRadii.of(problem, best.centers(), best.cost(), work);
    CandidateLists.Source source = problem.space().indexSites(problem.allowedSites())::within;
    int longest =
        (int) Math.min(problem.siteCount(), 1.5 * MOST_ENTRIES / clients + problem.maxL());
    if (pairs <= FEW_PAIRS && !brief) {
      work.spend(horizons.listingWork(pairs));
      return new CandidateLists(horizons, Double.POSITIVE_INFINITY, longest, source, work);
    }
    for (double stretch : STRETCHES) {
      if (brief && stretch > ENOUGH) {
        continue;
      }
      double entries = horizons.entries(stretch, source, work);
      // Longer menus than the placement calls for are a luxury.
      double share = stretch > ENOUGH ? 0.15 : 1;
      double room = stretch > ENOUGH ? 0.8 * MOST_LINKS : MOST_ENTRIES;
      double listing = horizons.listingWork(entries);
      if (entries <= room && listing + FEWEST_STEPS * entries <= share * affordable) {
        work.spend(listing);
        return new CandidateLists(horizons, stretch, longest, source, work);
      }
    }
    return null;
  }
}
