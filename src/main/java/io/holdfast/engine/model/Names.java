package io.holdfast.engine.model;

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
}
