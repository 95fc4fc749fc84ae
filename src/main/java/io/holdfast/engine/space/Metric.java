package io.holdfast.engine.space;

/** How far apart two coordinate arrays are. */
public enum Metric {
  EUCLIDEAN,
  MANHATTAN,
  CHEBYSHEV,
  /** The angle between two non-zero vectors, in radians. */
  ANGULAR,
  /** Metres along a great circle between two {@code [lon, lat]} pairs in degrees. */
  HAVERSINE;

  /** The mean radius of the Earth in metres. */
  public static final double EARTH_RADIUS = 6_371_008.8;
}
