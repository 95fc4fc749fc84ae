package io.holdfast.engine.center.bound;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.PathTolerance;
import io.holdfast.engine.center.core.Prices;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.cover.ResidualCover;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.dual.CoverRelaxation;
import io.holdfast.engine.center.pricing.ColumnGeneration;
import io.holdfast.engine.center.subproblem.ActiveClients;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.center.subproblem.ViolationFinder;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Work;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a radius can be kept, over all sites but only the active clients. If those cannot
 * be served, neither can all; if they can, the points that the solution misses become active.
 */
public final class RowGeneration {
  private static final long CAPACITY = 1_500_000;

  /** With more conflicts than this, proofs ignore the separation, which only weakens them. */
  private static final long MOST_CONFLICTS = 1_000_000;

  /** The native solver is worth loading and starting only for this much work. */
  private static final long NATIVE_WORK = 300 * Work.MILLISECOND;

  /** Simplifying the root goes on while it pays, which is seldom this often. */
  private static final int ROOT_PASSES = 8;

  /** With more active clients than this, a large input's cover is beyond exact search. */
  private static final int MOST_EXACT_CLIENTS = 800;

  /** Of a decisive attempt, branching gets this share before the native solver takes over. */
  private static final double BRANCHING_SHARE = 1.0 / 3;

  private final Problem problem;
  private final NativeSolver solver;
  private final ActiveClients active;
  private final ViolationFinder violations;
  private final int @Nullable [][] conflicts;
  private CoverRelaxation.Memory memory;
  private int lastRows;
  private double foundCost = Double.POSITIVE_INFINITY;

  /** Will be asked about radii up to {@code reach}. */
  public RowGeneration(Problem problem, double reach, NativeSolver solver, Work work) {
    this.problem = problem;
    this.solver = solver;
    Subproblem subproblem = Subproblem.whole(problem);
    active = new ActiveClients(problem, subproblem, PathTolerance.loosen(problem, reach), CAPACITY);
    violations = new ViolationFinder(problem, subproblem);
    violations.narrow(reach);
    conflicts = problem.minSeparation() > 0 ? listConflicts(work) : null;
    memory = CoverRelaxation.Memory.of(problem);
  }

  /**
   * Whether, on an input that needs {@link ColumnGeneration}, an exact proof has a chance as well.
   */
  public static boolean isWorthTrying(Problem problem, int activeClients) {
    return activeClients <= MOST_EXACT_CLIENTS + problem.outliers();
  }

  /** Makes these points active, as far as there is room. */
  public void learn(int[] points, Work work) {
    active.add(points, 0, work);
  }

  /** Promises that no larger radius will be asked about. */
  void narrow(double radius, Work work) {
    active.narrow(PathTolerance.loosen(problem, radius), work);
    violations.narrow(radius);
  }

  /** After a radius has proved impossible: the bound on the cost that follows. */
  double boundAbove(double radius) {
    double next = active.nextRadius(PathTolerance.loosen(problem, radius));
    return Math.max(Math.nextUp(radius), next / PathTolerance.slack(problem));
  }

  /** The least radius at which the active clients pose the same question as at this one. */
  double sameBelow(double radius) {
    return active.sameBelow(radius);
  }

  /** Whether there is no room for more active clients. */
  boolean isFull() {
    return active.isFull();
  }

  /** How many rows the last cover had, once simplified. */
  int lastRows() {
    return lastRows;
  }

  /** The cost of the placement that was last found. */
  double foundCost() {
    return foundCost;
  }

  /**
   * Whether between {@code least} and {@code most} centers can serve all points.
   *
   * @param decisive whether the answer would end the search, and so may call for the native solver
   */
  public Verdict decide(double radius, int least, int most, boolean decisive, Work work) {
    // The least number is first left to filling up, which lets dominance drop most columns.
    boolean fillsUp = conflicts == null;
    while (!work.isDone()) {
      Allowance exact = Allowance.of(problem, least, most);
      Allowance allowance = fillsUp ? exact.relaxed(problem.allowedSites()) : exact;
      Verdict verdict =
          allowance == null
              ? Verdict.IMPOSSIBLE
              : decideActiveClients(radius, allowance, decisive, work);
      if (!verdict.isFound()) {
        return verdict;
      }
      int[] sites = filled(verdict.sites(), least, work);
      if (fillsUp && !problem.constraints().affords(sites)) {
        fillsUp = false;
        continue;
      }
      foundCost = violations.measure(sites, work);
      if (foundCost <= radius) {
        boolean feasible = sites.length >= least && CenterSlots.fitTogether(problem, sites);
        return feasible ? Verdict.found(sites) : Verdict.UNKNOWN;
      }
      if (work.hasExpired()
          || active.add(violations.unserved(radius, active::contains, work), 0, work) == 0) {
        break;
      }
    }
    return Verdict.UNKNOWN;
  }

  private Verdict decideActiveClients(
      double radius, Allowance allowance, boolean decisive, Work work) {
    boolean fillsUp = conflicts == null && allowance.least() <= 0;
    int[] first = fillsUp ? problem.required() : problem.allowedSites();
    MultiCover cover = active.cover(PathTolerance.loosen(problem, radius), first, conflicts, work);
    int[] required =
        IntStream.range(0, first.length).filter(i -> problem.isRequired(first[i])).toArray();
    ResidualCover root =
        new ResidualCover(cover, new int[0], allowance)
            .decide(required, new boolean[cover.sites.length], work);
    root = root == null ? null : root.simplify(ROOT_PASSES, work);
    if (root == null) {
      return Verdict.IMPOSSIBLE;
    }
    if (root.isSolved()) {
      return Verdict.found(root.opened());
    }
    boolean useNative = decisive && work.budget().openEnded() && work.left() >= NATIVE_WORK;
    lastRows = root.cover().rows.length;
    memory = memory.withRows(active.size());
    if (!useNative || !solver.accepts(root)) {
      return CoverBranchAndBound.solve(root, memory, work);
    }
    // Branching tends to win on dense covers, and the native solver's cuts on sparse ones.
    Verdict verdict =
        CoverBranchAndBound.solve(root, memory, CoverWork.share(work, BRANCHING_SHARE));
    return verdict.isKnown() || work.hasExpired() ? verdict : solver.solve(root, work);
  }

  private int[] filled(int[] sites, int count, Work work) {
    if (sites.length >= count) {
      return sites;
    }
    var centers = new CenterSlots(problem.toBuilder().k(count).build(), problem.allowedSites());
    centers.reset(sites, work);
    centers.addWhatFits(Prices.cheapestFirst(problem, problem.allowedSites()), work);
    return centers.toArray();
  }

  private int @Nullable [][] listConflicts(Work work) {
    int[] sites = problem.allowedSites();
    int[] place = Indices.positions(sites, problem.siteCount());
    Separation separation = Separation.of(problem);
    int[][] lists = new int[sites.length][];
    long total = 8L * sites.length;
    for (int i = 0; i < sites.length; i++) {
      if (total > MOST_CONFLICTS || work.hasExpired()) {
        return null;
      }
      lists[i] = Indices.pick(place, separation.conflicts(sites[i]));
      total += lists[i].length;
      work.spend(CoverWork.ofQuery(problem.space(), sites.length, lists[i].length));
    }
    return lists;
  }
}
