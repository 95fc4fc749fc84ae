package io.holdfast.engine.capacity.branching;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.knapsack.Fixings;
import io.holdfast.engine.capacity.knapsack.RelaxedPlan;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * Chooses what to branch on, by how often a node's ascent has used each site and link: the site
 * that is most in doubt, or else the link that is, for the most demand.
 */
final class BranchingRule {
  /** In place of a decision: nothing is left to decide. */
  static final int NONE = Integer.MIN_VALUE;

  /** A site that is open or closed in all but this share of the ascent is not in doubt. */
  private static final double LEAST_DOUBT = 0.05;

  private final PlanningData data;
  private final Fixings fixings;
  private final NearSites near;

  /** For each variable, its share of the total. */
  private final float[] uses;

  private final IntList used = new IntList();
  private double total;

  BranchingRule(PlanningData data, Fixings fixings, NearSites near) {
    this.data = data;
    this.fixings = fixings;
    this.near = near;
    uses = new float[fixings.size()];
  }

  void forget() {
    for (int i = 0; i < used.size(); i++) {
      uses[used.get(i)] = 0;
    }
    used.clear();
    total = 0;
  }

  /** Gives the plan this share in the running mean, which is below 1 for all but the first. */
  void note(RelaxedPlan plan, double share, Work work) {
    double weight = total == 0 ? 1 : total * share / (1 - share);
    total += weight;
    for (int i = 0; i < plan.centers().size(); i++) {
      use(plan.centers().get(i), weight);
    }
    for (int link = 0; link < plan.linkCount(); link++) {
      use(fixings.link(plan.point(link), plan.site(link)), weight * plan.share(link));
    }
    work.spend(6L * plan.linkCount());
  }

  /** The decision to try first, or {@link #NONE}. */
  int choose() {
    int site = mostInDoubt(false);
    int link = site != NONE && doubt(site) >= LEAST_DOUBT ? NONE : mostInDoubt(true);
    int variable = link != NONE ? link : site != NONE ? site : anyFree();
    return variable == NONE || uses[variable] > total / 2 ? variable : ~variable;
  }

  private void use(int variable, double weight) {
    if (uses[variable] == 0) {
      used.add(variable);
    }
    uses[variable] += (float) weight;
  }

  private int mostInDoubt(boolean ofLinks) {
    int chosen = NONE;
    double most = -1;
    for (int i = 0; i < used.size(); i++) {
      int variable = used.get(i);
      int point = fixings.pointOf(variable);
      if ((point >= 0) == ofLinks && fixings.isFree(variable)) {
        double score =
            doubt(variable) * (ofLinks ? data.demand(point) + data.meanDemand() / 10 : 1);
        if (score > most) {
          most = score;
          chosen = variable;
        }
      }
    }
    return chosen;
  }

  private double doubt(int variable) {
    double usage = uses[variable] / total;
    return Math.max(0, Math.min(usage, 1 - usage));
  }

  private int anyFree() {
    Problem problem = data.problem();
    for (int point : problem.clients()) {
      int[] sites = near.sites(point);
      int end = near.offset(point) + near.length(point);
      for (int at = near.offset(point); at < end && sites[at] >= 0; at++) {
        if (fixings.mayLink(point, sites[at])) {
          return fixings.link(point, sites[at]);
        }
      }
    }
    return Arrays.stream(problem.allowedSites()).filter(fixings::isFree).findFirst().orElse(NONE);
  }
}
