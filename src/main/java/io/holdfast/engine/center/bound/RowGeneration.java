package io.holdfast.engine.center.bound;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.PathTolerance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.cover.ResidualCover;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.subproblem.ActiveClients;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.center.subproblem.ViolationFinder;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a radius can be kept, over all sites but only the hard points. If those cannot be
 * served, neither can all; if they can, the points that the solution misses become hard.
 */
public final class RowGeneration {
  private static final long CAPACITY = 1_500_000;

  /** With more conflicts than this, proofs ignore the separation, which only weakens them. */
  private static final long MOST_CONFLICTS = 1_000_000;

  /** The native solver is worth loading and starting only for this much work. */
  private static final long NATIVE_WORK = 300 * Work.MILLISECOND;

  private final Problem problem;
  private final NativeSolver solver;
  private final ActiveClients hard;
  private final ViolationFinder survey;
  private final int @Nullable [][] conflicts;
  private CoverRelaxation.Memory memory;
  private int lastRows;
  private double foundCost = Double.POSITIVE_INFINITY;

  /** Will be asked about radii up to {@code reach}. */
  public RowGeneration(Problem problem, double reach, NativeSolver solver, Work work) {
    this.problem = problem;
    this.solver = solver;
    Subproblem scope = Subproblem.whole(problem);
    hard = new ActiveClients(problem, scope, PathTolerance.loosen(problem, reach), CAPACITY);
    survey = new ViolationFinder(problem, scope);
    survey.narrow(reach);
    conflicts = problem.minSeparation() > 0 ? listConflicts(work) : null;
    memory = new CoverRelaxation.Memory(new double[0], new float[problem.siteCount()]);
  }

  /**
   * Whether, on an input that needs {@link ColumnGeneration}, an exact proof has a chance as well.
   */
  public static boolean isWorthTrying(Problem problem, int hardPoints) {
    return hardPoints <= 800 + problem.outliers();
  }

  /** Makes these points hard, as far as there is room. */
  public void learn(int[] points, Work work) {
    hard.add(points, 0, work);
  }

  /** Promises that no larger radius will be asked about. */
  void narrow(double radius, Work work) {
    hard.narrow(PathTolerance.loosen(problem, radius), work);
    survey.narrow(radius);
  }

  /** After a radius has proved impossible: the bound on the cost that follows. */
  double boundAbove(double radius) {
    double next = hard.nextRadius(PathTolerance.loosen(problem, radius));
    return Math.max(Math.nextUp(radius), next / PathTolerance.slack(problem));
  }

  /** The least radius at which the hard points pose the same question as at this one. */
  double sameBelow(double radius) {
    return hard.sameBelow(radius);
  }

  /** Whether there is no room for more hard points. */
  boolean isFull() {
    return hard.isFull();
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
    while (!work.isDone()) {
      Verdict verdict = decideHardPoints(radius, least, most, decisive, work);
      if (!verdict.isFound()) {
        return verdict;
      }
      int[] sites = filled(verdict.sites(), least, work);
      foundCost = survey.measure(sites, work);
      if (foundCost <= radius) {
        boolean feasible = sites.length >= least && Separation.holds(problem, sites);
        return feasible ? Verdict.found(sites) : Verdict.UNKNOWN;
      }
      if (work.hasExpired()
          || hard.add(survey.unserved(radius, hard::contains, work), 0, work) == 0) {
        break;
      }
    }
    return Verdict.UNKNOWN;
  }

  private Verdict decideHardPoints(
      double radius, int least, int most, boolean decisive, Work work) {
    int[] first = conflicts == null ? problem.required() : problem.allowedSites();
    MultiCover cover = hard.cover(PathTolerance.loosen(problem, radius), first, conflicts, work);
    int[] required =
        IntStream.range(0, first.length).filter(i -> problem.isRequired(first[i])).toArray();
    ResidualCover root =
        new ResidualCover(cover, new int[0], least, most)
            .decide(required, new boolean[cover.sites.length], work);
    root = root == null ? null : root.simplify(8, work);
    if (root == null) {
      return Verdict.IMPOSSIBLE;
    }
    if (root.isSolved()) {
      return Verdict.found(root.opened());
    }
    boolean useNative = decisive && work.budget().openEnded() && work.left() >= NATIVE_WORK;
    lastRows = root.cover().rows.length;
    memory =
        new CoverRelaxation.Memory(Arrays.copyOf(memory.prices(), hard.size()), memory.openings());
    if (!useNative || !solver.accepts(root)) {
      return CoverBranchAndBound.solve(root, memory, work);
    }
    // Branching tends to win on dense covers, and the native solver's cuts on sparse ones.
    Verdict verdict = CoverBranchAndBound.solve(root, memory, work.part(work.left() / 3));
    return verdict.isKnown() || work.hasExpired() ? verdict : solver.solve(root, work);
  }

  private int[] filled(int[] sites, int count, Work work) {
    if (sites.length >= count) {
      return sites;
    }
    var centers = new CenterSlots(problem.toBuilder().k(count).build(), problem.allowedSites());
    centers.reset(sites, work);
    centers.addWhatFits(problem.allowedSites(), work);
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
