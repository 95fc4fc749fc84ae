package io.holdfast.engine.capacity.assignment;

import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.work.IndexSet;
import java.util.List;

/** The open centers, and which changes to them the constraints allow. */
public final class Openings {
  /** In place of a site: nothing opens, or nothing closes. */
  public static final int NONE = -1;

  private final PlanningData data;
  private final Problem problem;
  private final IndexSet centers;
  private final Blockers blockers;
  private final List<SpendingLimit> limits;
  private final double[] spent;

  public Openings(PlanningData data, int[] sites) {
    this.data = data;
    problem = data.problem();
    centers = new IndexSet(problem.siteCount());
    blockers = new Blockers(problem);
    limits = problem.constraints().spendingLimits();
    spent = new double[limits.size()];
    for (int site : sites) {
      open(site);
    }
  }

  /** Whether the required sites leave no center to choose. */
  public static boolean areFixed(Problem problem) {
    return problem.required().length == problem.k();
  }

  /** Do not change the set. */
  public IndexSet centers() {
    return centers;
  }

  public boolean isOpen(int site) {
    return centers.contains(site);
  }

  /** The one center that is too close to the site; negative if there are none or several. */
  public int blocker(int site) {
    return blockers.of(site);
  }

  /** Whether this center may close while that site opens. Either may be {@link #NONE}. */
  public boolean allows(int closing, int opening) {
    if (closing != NONE && problem.isRequired(closing)) {
      return false;
    }
    if (opening == NONE) {
      return closing != NONE && centers.size() > problem.constraints().minK();
    }
    if (isOpen(opening)
        || problem.isForbidden(opening)
        || (closing == NONE && centers.size() >= problem.k())
        || (blockers.isBlocked(opening) && blockers.of(opening) != closing)) {
      return false;
    }
    for (int i = 0; i < spent.length; i++) {
      SpendingLimit limit = limits.get(i);
      double saved = closing == NONE ? 0 : limit.price(closing);
      if (spent[i] - saved + limit.price(opening) > limit.limit()) {
        return false;
      }
    }
    return true;
  }

  /** Closes one center and opens a site, allowed or not. Either may be {@link #NONE}. */
  public void change(int closing, int opening) {
    if (closing != NONE) {
      centers.remove(closing);
      blockers.close(closing, data.conflicts(closing));
      pay(closing, -1);
    }
    if (opening != NONE) {
      open(opening);
    }
  }

  private void open(int site) {
    centers.add(site);
    blockers.open(site, data.conflicts(site));
    pay(site, 1);
  }

  private void pay(int site, int sign) {
    for (int i = 0; i < spent.length; i++) {
      spent[i] += sign * limits.get(i).price(site);
    }
  }
}
