package io.holdfast.engine.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Checks of a library caller's numbers and arrays. Each throws with the reason. */
public final class Shapes {
  private Shapes() {}

  /** Throws an {@link IllegalArgumentException} with the formatted reason, unless it holds. */
  @SuppressWarnings("AnnotateFormatMethod") // The engine depends on no annotation library for it.
  public static void require(boolean holds, String reason, Object... values) {
    if (!holds) {
      throw new IllegalArgumentException(reason.formatted(values));
    }
  }

  /** The sites as a set, if they are distinct and in range. */
  public static BitSet requireSites(String name, int[] sites, int siteCount) {
    var set = new BitSet();
    for (int site : sites) {
      if (site < 0 || site >= siteCount || set.get(site)) {
        throw new IllegalArgumentException(
            "%s must hold distinct indices from 0 to %d, but holds %d%s."
                .formatted(
                    name, siteCount - 1, site, site >= 0 && site < siteCount ? " twice" : ""));
      }
      set.set(site);
    }
    return set;
  }

  static void requireLength(String name, int length, int count, String places) {
    require(
        length == count,
        "%s has %d entries, but there are %d %s. Give one for each.",
        name,
        length,
        count,
        places);
  }

  /** One finite number, not below 0, for each of the places; or no array. */
  static void requireAmounts(String name, double @Nullable [] values, int count, String places) {
    if (values != null) {
      requireLength(name, values.length, count, places);
      requireAmounts(name, values);
    }
  }

  static void requireAmounts(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] >= 0 && values[i] <= Double.MAX_VALUE)) {
        throw new IllegalArgumentException(
            "%s must be finite and at least 0, but entry %d is %s.".formatted(name, i, values[i]));
      }
    }
  }

  /** The limit, if it is not negative. It may be infinite. */
  static double requireLimit(String name, double limit) {
    require(limit >= 0, "%s must be at least 0, but is %s.", name, limit);
    return limit;
  }
}
