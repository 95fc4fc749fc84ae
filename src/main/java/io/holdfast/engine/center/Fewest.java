package io.holdfast.engine.center;

/**
 * The fewest centers found that keep a radius.
 *
 * @param centers distinct sites, by rising index
 * @param lowerBound proven: no fewer centers keep the radius
 */
public record Fewest(int[] centers, int lowerBound) {}
