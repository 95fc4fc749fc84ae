package io.holdfast.engine.space;

/**
 * A space's stored coordinates, one place after another. They are unit vectors under {@link
 * Metric#HAVERSINE}, in three dimensions, and under {@link Metric#ANGULAR}. Do not change them.
 *
 * @param sites the same array as the points, if the sites are the points
 */
public record Positions(Metric metric, int dimension, double[] points, double[] sites) {}
