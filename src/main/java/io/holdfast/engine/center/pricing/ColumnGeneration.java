package io.holdfast.engine.center.pricing;

import io.holdfast.engine.center.core.PathTolerance;
import io.holdfast.engine.center.subproblem.ClientCells;
import io.holdfast.engine.center.subproblem.EpsilonNet;
import io.holdfast.engine.center.subproblem.NetCells;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lagrangean bounds for inputs with too many sites to list around each active client. A round finds
 * dual weights on a net of clients and a pool of sites, checks them against every site, and takes
 * the sites that are worth too much into the pool. Only the check is part of the proof.
 */
public final class ColumnGeneration {
  /** Up to these numbers of sites, and of entries in a cover, exact proofs are the quicker. */
  private static final int FEW_SITES = 4000;

  private static final int SMALL_COVER = 50_000;

  /** The check keeps no more numbers than this, for at most so many radii. */
  private static final int MOST_SUMS = 8_000_000;

  private static final int MOST_LEVELS = 24;
  private static final int LEAST_LEVELS = 4;

  /**
   * The first radius to try, as a share of the cost: about what the programme proves in a plane.
   */
  private static final double FIRST_AIM = 0.8;

  /** The radius is corrected by no more than this factor at once, as the plane is only a guess. */
  private static final double LARGEST_CORRECTION = 1.25;

  /** A round aims this much above what the last one showed, since each gets a little further. */
  private static final double AMBITION = 1.01;

  /** Duals that show less need than this on the pool call for a smaller radius before a check. */
  private static final double HOPELESS = 0.95;

  private static final int MOST_RETRIES = 2;

  /** About how much a small pool overstates the need. */
  private static final double POOL_BIAS = 1.15;

  /** The pool's say in the next aim, beside the check's: later pools come nearer to all sites. */
  private static final double POOL_SAY = 0.3;

  /** The range of radii that the first check covers, as shares of the aim. */
  private static final double WIDE_BELOW = 0.8;

  private static final double WIDE_ABOVE = 1.1;

  /** The range of the later checks by cells. */
  private static final double NARROW_BELOW = 0.96;

  private static final double NARROW_ABOVE = 1.02;

  /** Sites are checked in cells of this share of the radius, if those hold this many on average. */
  private static final double CELL_RADIUS = 0.1;

  private static final int LEAST_CELL_SIZE = 3;

  /** A site that is worth less than this share of its cost is not among the best. */
  private static final double NEGLIGIBLE = 0.8;

  /** The work of the first round for each site, most of which is its check. */
  private static final double WORK_PER_SITE = 1200;

  private static final double NETWORK_WORK_PER_SITE = 3000;

  private final Problem problem;
  private final @Nullable NetCells clientCells;
  private final NetProgramme programme;
  private final SiteIndex sites;
  private @Nullable NetCells siteCells;
  private boolean soughtSiteCells;

  /** The radius that the next round is to refute; 0 at first. */
  private double aim;

  private boolean checked;
  private long lastWork;

  /** With {@link ClientCells} it weights their points, and otherwise a net of its own. */
  public ColumnGeneration(
      Problem problem, @Nullable NetCells clientCells, SplittableRandom random) {
    this.problem = problem;
    this.clientCells = clientCells;
    programme = new NetProgramme(problem, clientCells, random);
    sites = problem.space().indexSites(problem.allowedSites());
  }

  /** Whether the sites around the active clients would make too large a cover for quick proofs. */
  public static boolean suits(Problem problem, int centers, int activeClients) {
    double around = (double) problem.allowedSites().length * problem.maxL() / centers;
    return problem.allowedSites().length > FEW_SITES && around * activeClients > SMALL_COVER;
  }

  /** About how much work the first round takes. */
  public static long firstWork(Problem problem) {
    double perSite = problem.space().hasCheapDistances() ? WORK_PER_SITE : NETWORK_WORK_PER_SITE;
    return (long) (perSite * problem.allowedSites().length);
  }

  /** About how much work the next round will take, which cannot be split. */
  public long nextWork() {
    return (long) (lastWork * programme.growth());
  }

  /** One round; returns a bound on the cost that is no lower than the known one. */
  public double radiusBound(double known, double cost, int[] activeClients, Work work) {
    long before = work.spent();
    double detour = clientCells == null ? 0 : clientCells.radius();
    double bound = boundForPoints(known + detour, cost + detour, activeClients, work);
    lastWork = work.spent() - before;
    return Math.max(
        known, clientCells == null ? bound : ClientCells.boundForClients(clientCells, bound));
  }

  /** Returns 0 if it proves nothing. */
  private double boundForPoints(double known, double cost, int[] activeClients, Work work) {
    int k = problem.k();
    double least = known * AMBITION;
    double radius = Math.min(cost, Math.max(least, aim == 0 ? FIRST_AIM * cost : aim));
    DualCertificate duals = programme.solve(radius, k, activeClients, work);
    for (int retry = 0;
        retry < MOST_RETRIES && programme.need() < HOPELESS && radius > least;
        retry++) {
      radius = Math.max(least, radius * correction(programme.need() / POOL_BIAS));
      duals = programme.solve(radius, k, activeClients, work);
    }
    return check(duals, radius, known, cost, work);
  }

  /** The bound that the duals prove near the radius, or 0. It also prepares the next round. */
  private double check(DualCertificate duals, double radius, double known, double cost, Work work) {
    int k = problem.k();
    // Cells are quick to check in a narrow range, and a round that misses it still corrects the
    // aim.
    boolean narrow = checked && siteCells != null;
    double high = Math.min(cost, radius * (narrow ? NARROW_ABOVE : WIDE_ABOVE));
    double low = Math.max(known, radius * (narrow ? NARROW_BELOW : WIDE_BELOW));
    int levels = Math.max(LEAST_LEVELS, Math.min(MOST_LEVELS, MOST_SUMS / problem.siteCount()));
    checked = true;
    SiteWorth worth = duals.worth(low, high, levels);
    if (!sum(worth, duals, radius, work)) {
      return 0;
    }
    int open = firstFalse(0, levels, level -> duals.refutes(worth.at(level), k, work));
    int[] atRadius = worth.at(Math.max(0, worth.levelOf(radius * (1 + 1e-9)) - 1));
    double need = duals.need(atRadius, k, work);
    aim =
        radius
            * correction(Math.pow(need, 1 - POOL_SAY) * Math.pow(programme.need(), POOL_SAY))
            * AMBITION;
    programme.renewPool(atRadius, duals.scale(), k, work);
    return open == 0 ? 0 : worth.limit(open - 1) / PathTolerance.slack(problem);
  }

  /** One round, without cells; returns a bound on the number of centers that keep the radius. */
  public int countBound(double radius, int known, int enough, int[] activeClients, Work work) {
    long before = work.spent();
    DualCertificate duals = programme.solve(radius, enough, activeClients, work);
    double loose = PathTolerance.loosen(problem, radius);
    SiteWorth worth = duals.worth(loose, loose, 1);
    if (!sum(worth, duals, radius, work)) {
      return known;
    }
    programme.renewPool(worth.at(0), duals.scale(), enough, work);
    int bound = firstFalse(known, enough, count -> duals.refutes(worth.at(0), count, work));
    lastWork = work.spent() - before;
    return bound;
  }

  /** In the plane, the number of centers falls with the square of the radius. */
  private static double correction(double need) {
    double factor = Math.sqrt(Math.max(0, need));
    return Math.max(1 / LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, factor));
  }

  private boolean sum(SiteWorth worth, DualCertificate duals, double radius, Work work) {
    Space space = problem.space();
    if (!soughtSiteCells && space.hasSpatialIndex() && space.isMetric()) {
      int[] allowed = problem.allowedSites();
      var net = new EpsilonNet(Objects.requireNonNull(space.betweenSites()), allowed, null, work);
      siteCells = net.partition(CELL_RADIUS * radius, allowed.length / LEAST_CELL_SIZE);
    }
    soughtSiteCells = true;
    return siteCells == null
        ? worth.sumByPoints(sites, work)
        : worth.sumByCells(
            siteCells, site -> NEGLIGIBLE * duals.scale() * programme.costOf(site), work);
  }

  /** By bisection. Unless it is {@code from}, the number before the result has passed the test. */
  private static int firstFalse(int from, int to, IntPredicate test) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
