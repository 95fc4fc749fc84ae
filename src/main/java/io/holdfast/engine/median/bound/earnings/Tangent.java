package io.holdfast.engine.median.bound.earnings;

import io.holdfast.engine.space.Metric;

/**
 * A plane below a metric: no offset {@code v + u} is shorter than {@code distance + g · u}, where
 * {@code v} is the offset at which it was last set. Every norm has one, being convex. On the sphere
 * it lies below the first terms of the arc's series in the chord, which are convex too.
 */
final class Tangent {
  double distance;

  /** The gradient {@code g}, and its Euclidean length or more. */
  double x;

  double y;
  double z;
  double steepness = 1;

  private final Metric metric;
  private final double sphereRadius;

  Tangent(Metric metric) {
    this.metric = metric;
    sphereRadius = metric == Metric.HAVERSINE ? Metric.EARTH_RADIUS : 1;
  }

  void setAt(double dx, double dy, double dz) {
    if (metric == Metric.MANHATTAN || metric == Metric.CHEBYSHEV) {
      setByAxes(dx, dy, dz);
      return;
    }
    double squared = dx * dx + dy * dy + dz * dz;
    double length = Math.sqrt(squared);
    distance = length;
    if (metric != Metric.EUCLIDEAN) {
      distance *=
          sphereRadius
              * (1 + squared * (1.0 / 24 + squared * (3.0 / 640 + squared * (5.0 / 7168))));
      steepness =
          sphereRadius
              * (1 + squared * (3.0 / 24 + squared * (15.0 / 640 + squared * (35.0 / 7168))));
    }
    double scale = length > 0 ? steepness / length : 0;
    x = dx * scale;
    y = dy * scale;
    z = dz * scale;
  }

  private void setByAxes(double dx, double dy, double dz) {
    x = Math.signum(dx);
    y = Math.signum(dy);
    z = Math.signum(dz);
    if (metric == Metric.CHEBYSHEV) {
      boolean alongX = x * dx >= y * dy && x * dx >= z * dz;
      boolean alongY = !alongX && y * dy >= z * dz;
      x = alongX ? x : 0;
      y = alongY ? y : 0;
      z = alongX || alongY ? 0 : z;
    }
    distance = x * dx + y * dy + z * dz;
    steepness = Math.sqrt(x * x + y * y + z * z);
  }
}
