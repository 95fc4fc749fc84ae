package io.holdfast.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The one definition of which sets of centers are allowed, whatever they cost. */
public final class Constraints {
  private final int minK;
  private final int maxK;
  private final BitSet required;
  private final BitSet forbidden;
  private final List<SpendingLimit> spendingLimits;
  private final Problem problem;

  Constraints(
      Problem problem, int minK, BitSet required, BitSet forbidden, List<SpendingLimit> limits) {
    this.problem = problem;
    this.minK = minK;
    maxK = problem.k();
    this.required = required;
    this.forbidden = forbidden;
    spendingLimits = limits;
  }

  /** The fewest centers that may open. */
  public int minK() {
    return minK;
  }

  /** The most centers that may open: the problem's k. */
  public int maxK() {
    return maxK;
  }

  /** Whether the search chooses the number of centers. */
  public boolean isKFree() {
    return minK < maxK;
  }

  public boolean isRequired(int site) {
    return required.get(site);
  }

  public boolean isForbidden(int site) {
    return forbidden.get(site);
  }

  /** The budget and the limit on moves, as far as they are set. */
  public List<SpendingLimit> spendingLimits() {
    return spendingLimits;
  }

  /** Whether a site's being open can keep another closed, by separation or by its price. */
  public boolean sitesCompete() {
    return problem.minSeparation() > 0 || !spendingLimits.isEmpty();
  }

  /** Whether these centers keep within every spending limit. */
  public boolean affords(int[] centers) {
    return spendingLimits.stream().allMatch(limit -> limit.allows(centers));
  }

  /** Whether these distinct sites may be the centers. */
  public boolean allows(int[] centers) {
    return centers.length >= minK
        && centers.length <= maxK
        && Arrays.stream(centers).noneMatch(forbidden::get)
        && Arrays.stream(centers).filter(required::get).count() == required.cardinality()
        && affords(centers)
        && Separation.holds(problem, centers);
  }
}
