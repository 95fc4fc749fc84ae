package io.holdfast.engine.capacity.core;

import io.holdfast.engine.capacity.loads.PeakLoads;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and the best proven bound so far. It trusts no search: a plan is scored afresh, and
 * kept only if it obeys the constraints and holds every capacity by the definition.
 */
public final class BestPlan {
  private static final int WORK_PER_ENTRY = 40;

  private final Problem problem;
  private final Consumer<BestPlan> listener;
  private @Nullable Evaluation plan;
  private double lowerBound;

  /** The listener hears of each better plan, and of each better bound once there is a plan. */
  public BestPlan(Problem problem, Consumer<BestPlan> listener) {
    this.problem = problem;
    this.listener = listener;
  }

  public boolean exists() {
    return plan != null;
  }

  /** There must be one. */
  public Evaluation plan() {
    return Objects.requireNonNull(plan);
  }

  /** Infinite while there is no plan. */
  public double cost() {
    return plan == null ? Double.POSITIVE_INFINITY : plan.cost();
  }

  /** A bound of this much or more shows that nothing better is there to find. */
  public double cutoff() {
    return cost() * (1 - Incumbent.ROUNDING);
  }

  public double lowerBound() {
    return isSettled() ? cost() : lowerBound;
  }

  /** Whether the plan is proven optimal, or else that there is none. */
  public boolean isSettled() {
    return lowerBound >= cutoff();
  }

  /** Records a proof that no plan costs less. An infinite bound says that none holds. */
  public void prove(double bound) {
    if (bound > lowerBound && !isSettled()) {
      lowerBound = bound;
      if (plan != null) {
        listener.accept(this);
      }
    }
  }

  /** Keeps the plan if it holds and costs less, or as much with a lower sum. */
  public boolean offer(Evaluation other, Work work) {
    boolean better = other.cost() < cutoff() || (isNoWorse(other) && hasLowerSum(other));
    return better && replace(other, work);
  }

  /** Keeps the plan if it holds and costs no more. */
  public boolean replace(Evaluation other, Work work) {
    work.spend((long) WORK_PER_ENTRY * other.nearest().sites().length);
    if (!isNoWorse(other)
        || !problem.constraints().allows(other.centers())
        || !PeakLoads.hold(problem, other)) {
      return false;
    }
    plan = withListsForAll(other, work);
    listener.accept(this);
    return true;
  }

  private boolean isNoWorse(Evaluation other) {
    return Double.isFinite(other.cost()) && other.cost() <= cost();
  }

  /** Where opening costs count, a lower sum at the same cost is no gain. */
  private boolean hasLowerSum(Evaluation other) {
    return !problem.cost().hasOpeningCosts()
        && other.sum() < plan().sum() * (1 - Incumbent.ROUNDING);
  }

  /** Points that pay nothing take no room, so they get their nearest centers. */
  private Evaluation withListsForAll(Evaluation other, Work work) {
    int[] idle =
        IntStream.range(0, problem.pointCount())
            .filter(point -> !other.pays(point) && other.nearest().site(point, 0) < 0)
            .toArray();
    return idle.length == 0 ? other : withNearestLists(problem, other, idle, work);
  }

  /** The plan with these points' nearest centers as their lists. */
  public static Evaluation withNearestLists(
      Problem problem, Evaluation plan, int[] points, Work work) {
    NearestTable old = plan.nearest();
    int depth = old.depth();
    var lists = new NearestTable(depth, old.sites().clone(), old.distances().clone());
    NearestTable nearest =
        problem.space().nearest(plan.centers(), problem.zones(), depth, work.parallel());
    work.spend(2L * WORK_PER_ENTRY * lists.sites().length);
    Arrays.stream(points)
        .map(point -> point * depth)
        .forEach(
            row -> {
              System.arraycopy(nearest.sites(), row, lists.sites(), row, depth);
              System.arraycopy(nearest.distances(), row, lists.distances(), row, depth);
            });
    return Evaluation.ofLists(problem, plan.centers(), lists);
  }
}
