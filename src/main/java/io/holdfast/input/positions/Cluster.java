package io.holdfast.input.positions;

import io.holdfast.input.data.PlaceList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where most places of a list with two coordinates lie, judged by a sample and proof against
 * strays.
 */
final class Cluster {
  private static final int SAMPLE = 500;

  /** The median of each coordinate. */
  final double x;

  final double y;

  /** How far from there three quarters of the places lie. */
  final double spread;

  private final double[] xy;
  private final int[] sample;

  Cluster(PlaceList places) {
    xy = places.coordinates();
    int step = Math.max(1, places.count() / SAMPLE);
    sample = IntStream.iterate(0, place -> place < places.count(), place -> place + step).toArray();
    x = quantile(place -> xy[2 * place], 0.5);
    y = quantile(place -> xy[2 * place + 1], 0.5);
    spread = quantile(place -> distanceTo(xy[2 * place], xy[2 * place + 1]), 0.75);
  }

  private double quantile(IntToDoubleFunction ofPlace, double share) {
    return Arrays.stream(sample)
        .mapToDouble(ofPlace)
        .sorted()
        .toArray()[(int) (share * (sample.length - 1))];
  }

  /** The larger of the two differences from the middle. */
  double distanceTo(double otherX, double otherY) {
    return Math.max(Math.abs(otherX - x), Math.abs(otherY - y));
  }

  /** The same from the nearest sampled place that is somewhere else. */
  double gapAround(double otherX, double otherY) {
    return Arrays.stream(sample)
        .mapToDouble(
            place ->
                Math.max(Math.abs(xy[2 * place] - otherX), Math.abs(xy[2 * place + 1] - otherY)))
        .filter(gap -> gap > 0)
        .min()
        .orElse(0);
  }
}
