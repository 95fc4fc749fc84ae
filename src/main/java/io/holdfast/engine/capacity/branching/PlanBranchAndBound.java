package io.holdfast.engine.capacity.branching;

import io.holdfast.engine.capacity.bound.KnapsackBound;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.knapsack.Fixings;
import io.holdfast.engine.capacity.knapsack.KnapsackRelaxation;
import io.holdfast.engine.capacity.knapsack.ReducedCosts;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.CostGrid;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the least sum: first on whether a site opens, and then on whether it is in a
 * client's list. Each node raises the {@link KnapsackBound} from its parent's multipliers, and
 * decides what the {@link ReducedCosts} allow.
 *
 * <p>Guarantee: no plan costs less than the lowest open branch, and once none is left the best plan
 * is optimal. It needs no metric.
 */
public final class PlanBranchAndBound {
  /** It keeps the distance and the state of every pair of a point and a site. */
  private static final int MOST_PAIRS = 500_000;

  private static final int STEPS_PER_NODE = 40;

  private final BestPlan best;
  private final CostGrid grid;
  private final Fixings fixings;
  private final KnapsackRelaxation relaxation;
  private final BranchingRule rule;
  private final OpenBranches branches = new OpenBranches();

  /** The nodes whose decisions are in the fixings, from the top. */
  private final List<Node> path = new ArrayList<>();

  /**
   * Searches the root.
   *
   * @param leastK no fewer centers hold the demand
   * @param multipliers good ones for the whole problem
   */
  public PlanBranchAndBound(
      PlanningData data,
      int leastK,
      BestPlan best,
      CostGrid grid,
      double[] multipliers,
      Work work) {
    this.best = best;
    this.grid = grid;
    Problem problem = data.problem();
    int[] sites = problem.allowedSites();
    var near = new NearSites(problem, sites, sites.length, work);
    fixings = Fixings.ofSitesAndLinks(data);
    relaxation = new KnapsackRelaxation(data, Tariff.own(problem), near, leastK, fixings);
    rule = new BranchingRule(data, fixings, near);
    if (Arrays.stream(problem.required())
        .flatMap(site -> Arrays.stream(data.conflicts(site)))
        .allMatch(site -> fixings.decide(~site))) {
      search(null, 0, 0, multipliers, work);
    }
    prove();
  }

  /** Whether this is a sum, small enough, and one to which the relaxation is faithful. */
  public static boolean suits(Problem problem) {
    return problem.objective() == Objective.MEDIAN
        && (long) problem.pointCount() * problem.siteCount() <= MOST_PAIRS
        && KnapsackRelaxation.isFaithful(problem);
  }

  /** Searches one branch. Call it only while the best plan is not proven optimal. */
  public void step(Work work) {
    Branch branch = branches.take();
    if (branch.bound() < cutoff()) {
      moveTo(branch.parent(), work);
      int mark = fixings.mark();
      if (fixings.decide(branch.decision())) {
        double[] multipliers = new double[branch.multipliers().length];
        Arrays.setAll(multipliers, i -> branch.multipliers()[i]);
        search(branch.parent(), mark, branch.bound(), multipliers, work);
      }
    }
    prove();
  }

  private void prove() {
    double bound = branches.bound();
    best.prove(bound >= cutoff() ? best.cost() : grid.roundUp(bound));
  }

  /** A branch with this bound holds no better plan. */
  private double cutoff() {
    return Math.min(best.cutoff(), grid.justAbovePrevious(best.cost()));
  }

  /** Closes or splits the branch that the fixings now describe. Its decisions began at the mark. */
  private void search(@Nullable Node parent, int mark, double known, double[] start, Work work) {
    var ascent = new KnapsackBound(relaxation, start, KnapsackBound.Pace.WARM);
    rule.forget();
    for (int i = 0; i < STEPS_PER_NODE && ascent.bound() < cutoff(); i++) {
      if (ascent.raise(best.cost(), work) && ascent.bound() < cutoff()) {
        best.offer(relaxation.roundedPlan(work), work);
      }
      rule.note(relaxation.plan(), ascent.newestShare(), work);
    }
    double[] multipliers = ascent.multipliers();
    if (ascent.bound() >= cutoff() || !ReducedCosts.fix(relaxation, multipliers, cutoff(), work)) {
      return;
    }
    int decision = rule.choose();
    if (decision == BranchingRule.NONE) {
      relaxation.evaluate(multipliers, new double[multipliers.length], work);
      best.offer(relaxation.roundedPlan(work), work);
      return;
    }
    var node = new Node(parent, fixings.since(mark));
    path.add(node);
    float[] saved = new float[multipliers.length];
    for (int i = 0; i < saved.length; i++) {
      saved[i] = (float) multipliers[i];
    }
    double bound = Math.max(known, ascent.bound());
    branches.add(
        new Branch(node, decision, bound, saved), new Branch(node, ~decision, bound, saved));
  }

  /** Takes back and replays decisions, until the fixings are those of the node. */
  private void moveTo(Node node, Work work) {
    List<Node> wanted = node.path();
    int shared = 0;
    int mark = 0;
    while (shared < Math.min(path.size(), wanted.size())
        && path.get(shared).equals(wanted.get(shared))) {
      mark += path.get(shared++).decisions.length;
    }
    fixings.undoTo(mark);
    wanted.subList(shared, wanted.size()).forEach(at -> fixings.replay(at.decisions));
    path.clear();
    path.addAll(wanted);
    work.spend(20L * path.size() + 10L * (fixings.mark() - mark));
  }
}
