package io.holdfast.engine.median.bound;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * A Lagrangean relaxation. Each client picks its own sites, open or not, and pays a toll for each
 * pick; then the {@code k} sites that would earn the most tolls open, and pay those back. A real
 * placement pays no more tolls than it earns, so for any tolls that are not negative, the result is
 * a lower bound. Subclasses set the tolls and move them.
 */
abstract class AssignmentRelaxation {
  static final byte FREE = 0;
  static final byte OPEN = 1;
  static final byte SHUT = 2;

  final CandidateLists menus;
  final int k;

  /** For each site, whether it is free, or is fixed by the request or by branching. */
  final byte[] states;

  /** For each site, the tolls that it would earn. */
  final double[] earnings;

  /** For each site, how many centers the last evaluation opened there. */
  final int[] opened;

  /** A running mean of {@link #opened}. */
  final double[] usage;

  private final int capacity;
  private final double[] scratch;

  /**
   * @param capacity how many centers a site can hold; more than one where it stands for many sites
   */
  AssignmentRelaxation(CandidateLists menus, byte[] states, int k, int capacity) {
    this.menus = menus;
    this.states = states;
    this.k = k;
    this.capacity = capacity;
    earnings = new double[states.length];
    opened = new int[states.length];
    usage = new double[states.length];
    scratch = new double[states.length];
  }

  /** The states that the request itself fixes. */
  static byte[] statesOf(Problem problem) {
    byte[] states = new byte[problem.siteCount()];
    for (int site = 0; site < states.length; site++) {
      states[site] = problem.isRequired(site) ? OPEN : problem.isForbidden(site) ? SHUT : FREE;
    }
    return states;
  }

  /** Adds the tolls to the earnings, and returns what the clients pay for their best picks. */
  abstract double serve(Work work);

  /**
   * Moves the tolls along a running mean of the subgradients.
   *
   * @param fresh the share of the last evaluation in that mean
   * @return the mean's squared length
   */
  abstract double advance(double step, double fresh, Work work);

  /** The tolls, for {@link #restore}. */
  abstract float[] save();

  abstract void restore(float[] tolls);

  /** The bound for the present tolls and states, less all that rounding can have added to it. */
  final double evaluate(Work work) {
    Arrays.fill(earnings, 0);
    double paid = serve(work);
    double earned = openBest();
    work.spend(25.0 * states.length);
    // Each total adds up terms that are not negative, and a term passes this many roundings at
    // most.
    double roundings = menus.needs.length + 2.0 * k + 8;
    return paid - earned - (paid + earned) * roundings * Math.ulp(0.5);
  }

  private double openBest() {
    int free = 0;
    int left = k;
    for (int site = 0; site < states.length; site++) {
      opened[site] = states[site] == OPEN ? 1 : 0;
      left -= opened[site];
      if (states[site] == FREE) {
        scratch[free++] = earnings[site];
      }
    }
    int wanted = Math.min(free, (left + capacity - 1) / capacity);
    double least = wanted <= 0 ? Double.POSITIVE_INFINITY : select(scratch, free, free - wanted);
    for (int site = 0; site < states.length; site++) {
      if (states[site] == FREE && earnings[site] > least) {
        opened[site] = capacity;
        left -= capacity;
      }
    }
    double earned = 0;
    for (int site = 0; site < states.length; site++) {
      if (states[site] == FREE && earnings[site] == least) {
        opened[site] = Math.min(left, capacity);
        left -= opened[site];
      }
      earned += opened[site] * earnings[site];
    }
    return earned;
  }

  /** The value of this rank, from the lowest, among the first {@code size}; it reorders them. */
  private static double select(double[] values, int size, int rank) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      double pivot = values[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double moved = values[i];
          values[i++] = values[j];
          values[j--] = moved;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return values[rank];
  }
}
