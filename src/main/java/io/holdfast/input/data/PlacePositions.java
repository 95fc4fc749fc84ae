package io.holdfast.input.data;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.fields.DataKind;
import org.jspecify.annotations.Nullable;

/** The coordinates of a list of places, one place after another; NaN where one has none. */
final class PlacePositions {
  private static final int MOST_COORDINATES = Integer.MAX_VALUE / 2;

  private final DataKind content;
  private final MemoryMeter meter;
  private final MeteredDoubles growing;
  private double @Nullable [] all;
  private int dimension;

  PlacePositions(DataKind content, MemoryMeter meter) {
    this.content = content;
    this.meter = meter;
    growing = new MeteredDoubles(meter);
  }

  /** 0 until a place has coordinates. */
  int dimension() {
    return dimension;
  }

  /** Gives a place after all others its coordinates, of which all places have as many. */
  void set(int place, double[] values, int length) {
    dimension = length;
    if ((place + 1L) * length > MOST_COORDINATES) {
      throw new InvalidInputException(
          InvalidInputException.Kind.TOO_LARGE,
          content.pointer(),
          "There are more than %d coordinates in all, which is a fixed limit. Send fewer."
              .formatted(MOST_COORDINATES));
    }
    growing.padTo((long) place * length, Double.NaN);
    for (int axis = 0; axis < length; axis++) {
      growing.add(values[axis]);
    }
  }

  /** Those of so many places. None can be set afterwards. */
  double[] all(int count) {
    if (all == null) {
      growing.padTo((long) count * dimension, Double.NaN);
      all = growing.drain();
    }
    return all;
  }

  /** Becomes those that some places have in a list of so many, which may be this one; null: all. */
  void take(PlacePositions source, int count, int @Nullable [] places) {
    double[] given = source.all(count);
    dimension = source.dimension;
    if (places == null) {
      all = given;
      return;
    }
    meter.reserve(8L * places.length * dimension);
    double[] chosen = new double[places.length * dimension];
    for (int i = 0; i < places.length; i++) {
      System.arraycopy(given, places[i] * dimension, chosen, i * dimension, dimension);
    }
    all = chosen;
  }
}
