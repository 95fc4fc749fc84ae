package io.holdfast.engine.median.search;

import io.holdfast.engine.median.aggregation.EvenSample;
import io.holdfast.engine.median.core.Groups;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.median.moves.BatchDescent;
import io.holdfast.engine.median.moves.IteratedLocalSearch;
import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Constraints;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lane that looks for placements. Each round starts afresh and merges with the best so far. */
public final class MultiStartSearch {
  // Each share is of the work that is left when its step begins. What a step leaves goes on.

  /** A fresh start must catch up with the best placement before merging with it can gain. */
  private static final double FRESH = 0.6;

  /** A cover's fresh start is annealed, and one slow cooling beats several quick ones. */
  private static final double FRESH_COVER = 0.85;

  /** Of a fresh start, for its plain clustering, whose moves are several times cheaper. */
  private static final double PLAIN = 0.2;

  /** The bound's favourite sites are close to a local optimum, and need little. */
  private static final double HINT = 0.1;

  /** For a descent or a merge that comes first, so that kicks still get their turn. */
  private static final double FIRST_STEP = 0.5;

  private static final double MERGING = 0.4;

  /** Kicks leave the rest to a last pass over all sites. */
  private static final double KICKS = 0.8;

  /** With less of a round left, another fresh start could not catch up. */
  private static final double LEAST_FOR_RESTART = 0.05;

  /** On a large input, moving whole groups as plain centers gains more than anything after it. */
  private static final double REGROUPING = 0.55;

  /** On a large input, the levels leave the rest to a merge and kicks on all points. */
  private static final double LEVELS = 0.6;

  /** There, following a hint takes a move of nearly every center. */
  private static final double LARGE_HINT = 0.3;

  /** On a network, for moving whole groups: most if those suit the cost, else only a start. */
  private static final double SUITED_GROUPS = 0.8;

  private static final double UNSUITED_GROUPS = 0.3;

  /** On a network, the sketch leaves the rest to mending its errors on the real distances. */
  private static final double SKETCH = 0.7;

  private static final int ROUNDS_PER_SKETCH = 8;

  private final SumObjective goal;
  private final Problem problem;

  /** The constraints but for the spending limits, which a descent can repair. */
  private final Constraints unlimited;

  private final SplittableRandom random;
  private final Work work;
  private final Consumer<Scored> listener;
  private Scored best;
  private @Nullable IteratedLocalSearch whole;
  private @Nullable SampledSearch sampled;
  private int[] hint = {};
  private int[] medians = {};
  private int rounds;
  private int nextRegrouping;
  private int starts;

  /** The listener hears of each better placement. */
  public MultiStartSearch(
      SumObjective goal, Scored start, Budget budget, Consumer<Scored> listener) {
    this.goal = goal;
    this.listener = listener;
    problem = goal.problem();
    unlimited =
        problem.constraints().spendingLimits().isEmpty()
            ? problem.constraints()
            : problem.toBuilder().budget(null).maxMoves(null).build().constraints();
    random = new SplittableRandom(budget.seed() + 1);
    work = Work.of(budget, 0);
    best = start;
  }

  public Scored best() {
    return best;
  }

  public void keep(Scored placement) {
    if (placement.cost() < best.cost()) {
      best = placement;
      listener.accept(placement);
    }
  }

  /** Sites that may be near a good placement, for the next round. */
  public void suggest(int[] sites) {
    hint = sites;
  }

  public void round(double amount) {
    work.grant(amount);
    rounds++;
    if (work.hasExpiredNow()) {
      return;
    }
    if (Multilevel.isSmall(problem, best.centers().length, work)) {
      searchWhole();
    } else if (!problem.space().hasCheapDistances()) {
      searchNetwork();
    } else if (SampledSearch.suits(goal, best.centers().length, work)) {
      sampled = sampled == null ? new SampledSearch(goal, best.centers(), random, work) : sampled;
      work.grant(amount);
      sampled.round(work).ifPresent(this::score);
    } else {
      searchByLevels();
    }
  }

  /** Searches only around the best placement, and on all points. */
  public void refine(double amount) {
    work.grant(amount);
    if (work.hasExpiredNow()) {
      return;
    }
    if (problem.space().hasCheapDistances()) {
      IteratedLocalSearch search = whole();
      search.state.moveTo(best.centers());
      work.share(FIRST_STEP, search.descent::everywhere);
      finish(search);
    } else {
      score(BatchDescent.run(goal, best.centers(), random, work));
    }
  }

  private void searchWhole() {
    IteratedLocalSearch search = whole();
    search.state.keepLists(search.neighbours.index);
    work.share(HINT, () -> followHint(search));
    double amount = work.left();
    do {
      work.share(problem.cost().isCover() ? FRESH_COVER : FRESH, () -> restart(search));
      finish(search);
    } while (work.left() > LEAST_FOR_RESTART * amount && !work.isDone());
  }

  private void restart(IteratedLocalSearch search) {
    int size = GroupedStart.groupSize(problem);
    // Full groups suit most inputs. Every third start tries smaller ones.
    int chosen = ++starts % 3 == 0 ? 1 + random.nextInt(size) : size;
    int count = countToTry();
    work.share(chosen == 1 ? 0 : PLAIN, () -> medians = medians(chosen, count, new int[0]));
    search.state.moveTo(GroupedStart.around(problem, medians, chosen, search.neighbours, work));
    if (!GroupedStart.resize(search.state, random)) {
      search.state.moveTo(best.centers());
    }
    search.explore();
  }

  /** How many centers a fresh start gets: with a free k, about as many as the best has. */
  private int countToTry() {
    Constraints constraints = problem.constraints();
    if (!constraints.isKFree()) {
      return problem.k();
    }
    int spread = problem.maxL();
    int count = best.centers().length + random.nextInt(-spread, spread + 1);
    return Math.max(constraints.minK(), Math.min(constraints.maxK(), count));
  }

  private void searchByLevels() {
    if (regroups() && rounds >= nextRegrouping) {
      Scored before = best;
      work.share(REGROUPING, this::regroupByLevels);
      // Once single centers have been tuned, whole groups seldom catch up.
      nextRegrouping = best.cost() < before.cost() ? rounds + 1 : 2 * rounds;
    }
    boolean kicks = rounds > 1;
    int[] former = best.centers();
    int[][] found = {former};
    work.share(kicks ? LEVELS : 1, () -> found[0] = Multilevel.search(goal, former, random, work));
    score(found[0]);
    if (kicks && Multilevel.canRefine(problem, former.length, work) && !work.hasExpiredNow()) {
      IteratedLocalSearch search = whole();
      work.share(LARGE_HINT, () -> followHint(search));
      int[] other = best.centers() == former ? found[0] : former;
      search.state.moveTo(best.centers());
      work.share(FIRST_STEP, () -> search.merge(other, Double.POSITIVE_INFINITY));
      finish(search);
      // The next round builds large states of its own, and needs the memory.
      whole = null;
    }
  }

  /** A sketch is rough and a descent slow, so most rounds go on from where the last one ended. */
  private void searchNetwork() {
    boolean afresh = rounds % ROUNDS_PER_SKETCH == 0;
    boolean groupsSuit =
        problem.zones() == null
            && problem.minL() == problem.maxL()
            && problem.cost().chargesLastTripOnly()
            && !problem.constraints().sitesCompete();
    if (regroups()) {
      work.share(
          groupsSuit ? SUITED_GROUPS : UNSUITED_GROUPS,
          afresh ? this::regroupByLevels : this::shiftGroups);
    }
    if (afresh || (rounds == 1 && !groupsSuit)) {
      work.share(SKETCH, () -> score(Multilevel.search(goal, best.centers(), random, work)));
    }
    if (!work.isDone()) {
      score(BatchDescent.run(goal, best.centers(), random, work));
    }
  }

  /** Whether a large input is searched as groups too. A cap or a limit on moves would undo them. */
  private boolean regroups() {
    return Groups.size(problem, problem.minL()) > 1
        && !problem.cost().hasMaxDistance()
        && problem.constraints().spendingLimits().stream()
            .noneMatch(limit -> limit.field().equals("maxMoves"));
  }

  private void shiftGroups() {
    int size = GroupedStart.groupSize(problem);
    Problem plain = GroupedStart.plain(problem, size, best.centers().length);
    if (!plain.constraints().allows(medians)) {
      Space between = Objects.requireNonNull(problem.space().betweenSites());
      int[] leaders = EvenSample.thin(between, best.centers(), size);
      medians = Arrays.copyOf(leaders, Math.min(leaders.length, plain.k()));
    }
    medians = BatchDescent.run(SumObjective.of(plain), medians, random, work);
    scoreGroups(size);
  }

  private IteratedLocalSearch whole() {
    if (whole == null) {
      whole = new IteratedLocalSearch(goal, best.centers(), random, work);
    }
    return whole;
  }

  private void finish(IteratedLocalSearch search) {
    work.share(MERGING, () -> search.merge(best.centers(), best.cost()));
    work.share(KICKS, search::kick);
    search.descent.everywhere();
    score(search.centers());
  }

  private void followHint(IteratedLocalSearch search) {
    if (unlimited.allows(hint)) {
      search.state.moveTo(hint);
      search.descend(FIRST_STEP);
      search.merge(best.centers(), best.cost());
      score(search.centers());
    }
    hint = new int[0];
  }

  private void regroupByLevels() {
    int size = GroupedStart.groupSize(problem);
    medians = medians(size, best.centers().length, medians);
    scoreGroups(size);
  }

  private void scoreGroups(int size) {
    int[] groups =
        GroupedStart.around(problem, medians, size, new NeighbourLists(problem, work), work);
    if (goal.allows(groups)) {
      score(groups);
    } else if (!work.hasExpiredNow()) {
      score(GroupedStart.fitted(goal, groups, random, work));
    }
  }

  /** A plain clustering for so many centers in groups, from the given one if that fits. */
  private int[] medians(int size, int count, int[] start) {
    Problem plain = GroupedStart.plain(problem, size, count);
    boolean searches = !work.isDone();
    double amount = work.left();
    int[] seeds =
        plain.constraints().allows(start)
            ? start
            : Seeding.of(plain, Math.max(1, count / size), random, work);
    work.grant(amount);
    return searches && plain.constraints().allows(seeds)
        ? Multilevel.search(SumObjective.of(plain), seeds, random, work)
        : seeds;
  }

  private void score(int[] centers) {
    work.spend(SumWork.ofNearest(problem.space(), centers.length, problem.maxL()));
    keep(new Scored(centers, goal.cost(centers, work.parallel())));
  }
}
