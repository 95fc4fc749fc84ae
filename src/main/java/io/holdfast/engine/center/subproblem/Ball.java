package io.holdfast.engine.center.subproblem;

import io.holdfast.engine.space.Hits;

/** The sites around a point, or the points around a site, in no set order. */
record Ball(int[] items, double[] distances) {
  static Ball of(Hits hits) {
    double[] distances = new double[hits.size()];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = hits.distance(i);
    }
    return new Ball(hits.items(), distances);
  }

  int size() {
    return items.length;
  }

  /** The part within the radius. */
  Ball within(double radius) {
    int count = 0;
    for (double distance : distances) {
      count += distance <= radius ? 1 : 0;
    }
    if (count == size()) {
      return this;
    }
    var part = new Ball(new int[count], new double[count]);
    for (int i = 0, next = 0; next < count; i++) {
      if (distances[i] <= radius) {
        part.items[next] = items[i];
        part.distances[next++] = distances[i];
      }
    }
    return part;
  }
}
