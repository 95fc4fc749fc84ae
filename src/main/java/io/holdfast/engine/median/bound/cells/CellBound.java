package io.holdfast.engine.median.bound.cells;

import io.holdfast.engine.median.bound.earnings.BallTree;
import io.holdfast.engine.median.bound.earnings.SiteGroups;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Positions;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bound of a problem that is too large for lists of its own. Cells of clients bid for some
 * sites, the hubs. Then every client bids as its cell does, and a proof caps what the real sites
 * earn. So cells and hubs serve only to find bids: poor ones weaken the bound, but cannot falsify
 * it, and no client is charged for the size of its cell.
 *
 * <p>It makes one attempt after another, each with more work, finer cells, and the sites that the
 * last one overpaid among its hubs.
 */
public final class CellBound {

  /** Each attempt has this many times the work of the last. */
  private static final double GROWTH = 2.5;

  /** At 12 bytes each. */
  private static final double MOST_ENTRIES = 4e6;

  /** A cell lists about this many times the hubs that are within its bid. */
  private static final double LISTED = 2.5;

  /** The work of an attempt, for each pair of a cell and a hub within its bid. */
  private static final double WORK_PER_PAIR = 900;

  /** With fewer hubs than this within a bid, the bids say little. */
  private static final double FEWEST_WITHIN = 8;

  /** On a network, the searches for the lists may take this share of an attempt's work. */
  private static final double SEARCHING_SHARE = 0.7;

  /** The first attempt there is to show something soon. */
  private static final double FIRST_SEARCHING_SHARE = 0.07;

  /** There, an attempt has at least this much work for each cell. */
  private static final double WORK_PER_CELL = 200_000;

  /** On a network, a proof starts with at least so many groups of sites in each area. */
  private static final double GROUPS_PER_AREA = 5;

  /** It has shown something after about so many queries in each. */
  private static final double QUERIES_PER_AREA = 40;

  /**
   * Before that, groups, hubs, cells and lists take about so many searches of the whole network.
   */
  private static final double SEARCHES_TO_START = 50;

  /** With time given, an attempt with less than this many times the least work gives way. */
  private static final double WORTHWHILE = 1.8;

  /** It does so once it has proven this share of the cost, in case the time ends soon. */
  private static final double SOMETHING = 0.3;

  /** A first attempt starts only if its proof takes at most this many times the work at hand. */
  private static final double PATIENCE = 2;

  /** A first attempt that has shown nothing may take this many times its allowance at once. */
  private static final double OVERRUN = 4;

  private final Problem problem;
  private final SplittableRandom random;
  private CoordinateCells.@Nullable Trees trees;
  private @Nullable SiteGroups groups;
  private @Nullable CellAttempt attempt;
  private double allowance;
  private double bound;
  private boolean simplified;

  public CellBound(Problem problem, long seed) {
    this.problem = problem;
    random = new SplittableRandom(seed);
  }

  /** No placement costs less. */
  public double bound() {
    return bound;
  }

  /**
   * Uses up the work, unless no attempt is affordable. The first call takes what more it needs for
   * some bound, if only that of a {@linkplain SimplerProblem simpler problem}.
   *
   * @param ahead the work that this and later calls can count on
   */
  public void raise(Scored placement, double ahead, Work work) {
    double end = work.spent() + ahead;
    if (attempt == null && !simplified) {
      open(placement, work);
    }
    while (!work.isDone() && !work.hasExpiredNow()) {
      double left = end - work.spent();
      double worthwhile = WORTHWHILE * leastWork(placement);
      // Its proof would take as long as that of far better bids.
      boolean outgrown =
          allowance < worthwhile
              && worthwhile <= left
              && bound > SOMETHING * placement.cost()
              && work.budget().openEnded();
      if (attempt == null || attempt.isFinished() || outgrown) {
        double next =
            attempt == null ? leastWork(placement) : Math.max(worthwhile, GROWTH * attempt.size());
        if (left < (attempt == null ? next : attempt.size())) {
          return;
        }
        allowance = Math.min(left, next);
        attempt = begin(placement, work);
      }
      attempt.advance(work);
      bound = Math.max(bound, attempt.bound());
    }
  }

  /** One attempt with about this much work, if that is enough for any; else 0. */
  public double once(Scored placement, Work work) {
    if (leastWork(placement) <= PATIENCE * work.left()) {
      attemptAtOnce(placement, work);
    }
    return bound;
  }

  private void open(Scored placement, Work work) {
    double share = PATIENCE * work.left() / leastWork(placement);
    if (share >= 1 || fewDimensions() != null || !problem.space().hasCheapDistances()) {
      attemptAtOnce(placement, work);
    } else if (!work.hasExpiredNow()) {
      simplified = true;
      var simpler = new CellBound(SimplerProblem.of(problem, share, random), random.nextLong());
      simpler.attemptAtOnce(placement, work);
      bound = simpler.bound;
    }
  }

  private void attemptAtOnce(Scored placement, Work work) {
    if (work.hasExpiredNow()) {
      return;
    }
    double least = leastWork(placement);
    allowance = Math.max((double) work.left(), least / PATIENCE);
    CellAttempt first = begin(placement, work);
    work.allow(OVERRUN * Math.max(allowance, least), () -> first.advance(work));
    attempt = first;
    bound = first.bound();
  }

  private @Nullable Positions fewDimensions() {
    Positions positions = problem.space().positions();
    return positions != null && positions.dimension() <= BallTree.MOST_DIMENSIONS
        ? positions
        : null;
  }

  /** Into how many areas the centers divide the clients. */
  private double areas(Scored placement) {
    return Math.max(1, (double) placement.centers().length / problem.maxL());
  }

  /** About the least work that gives any bound. */
  private double leastWork(Scored placement) {
    if (fewDimensions() != null) {
      return BallTree.work(problem.clients().length, 64);
    }
    double pass = NearestSeedCells.passWork(problem, placement.centers().length);
    double share = QUERIES_PER_AREA * areas(placement) / problem.allowedSites().length;
    return problem.space().hasCheapDistances()
        ? pass
        : pass * Math.min(1, share) + SEARCHES_TO_START * searchWork();
  }

  /** The work of one search of the whole network. */
  private double searchWork() {
    return problem.pointCount() * problem.space().distanceCost();
  }

  private CellAttempt begin(Scored placement, Work work) {
    long before = work.spent();
    double areas = areas(placement);
    double pairs = Math.min(MOST_ENTRIES / LISTED, allowance / WORK_PER_PAIR);
    int[] start = problem.start();
    int[] kept = allowed(placement.centers(), start == null ? new int[0] : start);
    Space between = problem.space().hasCheapDistances() ? null : problem.space().betweenSites();
    ClientPartition cells;
    Hubs hubs;
    if (between == null) {
      int wanted = (int) (areas * Math.max(FEWEST_WITHIN, Math.sqrt(pairs / areas)));
      cells = partition(wanted, placement, work);
      int count = (int) (areas * Math.max(FEWEST_WITHIN, pairs / cells.representatives().length));
      int[] richest = attempt == null ? new int[0] : attempt.richest(count / 4);
      hubs = Hubs.of(problem, cells, count, allowed(kept, richest), random, work);
    } else {
      hubs = networkHubs(between, kept, areas, work);
      double wanted = Math.min(pairs * areas / hubs.sites().length, allowance / WORK_PER_CELL);
      cells = partition((int) Math.max(areas * FEWEST_WITHIN, wanted), placement, work);
    }
    int longest = (int) (2 * MOST_ENTRIES / cells.representatives().length) + problem.maxL();
    double left = Math.max(allowance / 3, allowance - (double) (work.spent() - before));
    return new CellAttempt(problem, cells, hubs, placement, longest, left, work);
  }

  /** Each hub costs a search, so there are few, and they are chosen with care. */
  private Hubs networkHubs(Space between, int[] kept, double areas, Work work) {
    double share = attempt == null ? FIRST_SEARCHING_SHARE : SEARCHING_SHARE;
    double within = Math.max(FEWEST_WITHIN, share * allowance / (LISTED * searchWork()));
    if (problem.allowedSites().length <= within * areas) {
      return Hubs.exactly(problem, problem.allowedSites());
    }
    var sites = new CentralSites(problem, between, (int) (within * areas), random, work);
    CellAttempt last = attempt;
    int[] central = sites.best(site -> -problem.cost().opening(site));
    return Hubs.exactly(
        problem,
        last == null
            ? allowed(kept, central)
            : allowed(kept, central, last.opened(), sites.best(last::gain)));
  }

  /** The allowed ones among these sites, rising. */
  private int[] allowed(int[]... sites) {
    return Stream.of(sites)
        .flatMapToInt(Arrays::stream)
        .filter(site -> !problem.isForbidden(site))
        .sorted()
        .distinct()
        .toArray();
  }

  private ClientPartition partition(int wanted, Scored placement, Work work) {
    Positions positions = fewDimensions();
    int clients = problem.clients().length;
    if (positions == null) {
      boolean alone =
          problem.space().hasCheapDistances() && clients * FEWEST_WITHIN * LISTED <= MOST_ENTRIES;
      if (groups == null) {
        groups = new SiteGroups(problem, GROUPS_PER_AREA * areas(placement), random, work);
      }
      return new NearestSeedCells(problem, alone ? clients : wanted, groups, random, work);
    }
    if (trees == null) {
      trees =
          CoordinateCells.Trees.of(
              problem, positions, Math.max(1, Math.min(12, clients / 20_000)), work);
    }
    return new CoordinateCells(trees, wanted, work);
  }
}
