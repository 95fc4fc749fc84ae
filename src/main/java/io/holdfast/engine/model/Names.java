package io.holdfast.engine.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The caller's ids of points, sites and zones, for messages. */
public interface Names {
  /** Names everything by its index. */
  Names INDICES = new Names() {};

  default String point(int point) {
    return Integer.toString(point);
  }

  default String site(int site) {
    return Integer.toString(site);
  }

  /** The name of a zone that the caller gave to some site. */
  default String zone(int zone) {
    return Integer.toString(zone);
  }

  /** A distance for people to read, rounded up, with its unit if that is known. */
  default String distance(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(4, RoundingMode.UP))
        .stripTrailingZeros()
        .toPlainString();
  }
}
