package io.holdfast.engine.capacity.exact;

import java.util.HashMap;
import java.util.Map;

/**
 * The states that a search over lists has been in. Where the same clients have put the same loads
 * on the centers before, at no more cost, nothing new can follow. That keeps equal demands from
 * being tried in every order.
 *
 * <p>A state is known by a hash of 128 bits, which is a sum over its clients and its loads.
 */
final class VisitedStates {
  private static final int MOST_STATES = 200_000;

  private record Key(long high, long low) {}

  private final Map<Key, Double> costs = new HashMap<>();
  private final boolean dedicated;
  private long high;
  private long low;

  VisitedStates(boolean dedicated) {
    this.dedicated = dedicated;
  }

  /** Adds a client's list to the state, or takes it away with a sign of -1. */
  void count(int point, double demand, ListOption list, int sign) {
    add(mix(point), sign);
    // Whole demands add up in the hash as they do in the loads. Others only match their equals.
    long amount = demand == (int) demand ? (int) demand : mix(Double.doubleToLongBits(demand)) | 1;
    long before = 0;
    for (int rank = 0; rank < list.sites().length; rank++) {
      add(mix(mix(-2L - list.sites()[rank]) + before), sign * amount);
      before += dedicated ? 0 : mix((1L << 40) + list.zones()[rank]);
    }
  }

  /** The same for a client that is left out. */
  void countOutlier(int point, int sign) {
    add(mix(point), sign);
    add(mix(-1), sign);
  }

  /** Whether the state is new, or has only been met at a higher cost. It is then noted. */
  boolean visit(double cost) {
    var key = new Key(high, low);
    Double known = costs.get(key);
    if (known != null && known <= cost) {
      return false;
    }
    if (known != null || costs.size() < MOST_STATES) {
      costs.put(key, cost);
    }
    return true;
  }

  private void add(long term, long times) {
    high += term * times;
    low += mix(term) * times;
  }

  /** The output function of SplitMix64. */
  private static long mix(long value) {
    long bits = (value + 1) * 0x9E3779B97F4A7C15L + 0x632BE59BD9B4E019L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
