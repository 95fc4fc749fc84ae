package io.holdfast.bench.inputs;

import io.holdfast.engine.space.Metric;
import io.holdfast.engine.testing.Instances;
import java.util.Arrays;
import java.util.Random;
import tools.jackson.core.JsonGenerator;

/** Points with coordinates, one after another. Generated ones repeat for a given size. */
public record Places(int dimension, double[] coordinates, boolean sphere) implements Input {
  public static Places tsplib(String name) {
    return new Places(2, Instances.tsplib(name), false);
  }

  /** Uniform in the unit square, or over the globe. */
  public static Places uniform(int count, boolean sphere) {
    return inUnitSquare(new Random(count).doubles(2L * count).toArray(), sphere);
  }

  /** 300 towns of very different sizes, in the unit square or over the globe. */
  public static Places clustered(int count, boolean sphere) {
    var random = new Random(count);
    double[] towns = new Random(0).doubles(600, 0.1, 0.9).toArray();
    double[] values = new double[2 * count];
    for (int i = 0; i < count; i++) {
      int town = (int) (300 * Math.pow(random.nextDouble(), 2));
      for (int axis = 0; axis < 2; axis++) {
        values[2 * i + axis] = towns[2 * town + axis] + 0.008 * random.nextGaussian();
      }
    }
    return inUnitSquare(values, sphere);
  }

  /** Gaussian clusters with unit variance, around means that are uniform in a cube of side 4. */
  public static Places blobs(int count, int dimension, int clusters) {
    var random = new Random(count);
    double[] means = random.doubles((long) clusters * dimension, 0, 4).toArray();
    double[] values = new double[count * dimension];
    for (int i = 0; i < count; i++) {
      int cluster = random.nextInt(clusters);
      for (int axis = 0; axis < dimension; axis++) {
        values[i * dimension + axis] =
            rounded(means[cluster * dimension + axis] + random.nextGaussian());
      }
    }
    return new Places(dimension, values, false);
  }

  private static Places inUnitSquare(double[] values, boolean sphere) {
    for (int i = 0; sphere && i < values.length; i += 2) {
      values[i] = 360 * values[i] - 180;
      values[i + 1] = Math.toDegrees(Math.asin(2 * values[i + 1] - 1));
    }
    Arrays.setAll(values, i -> rounded(values[i]));
    return new Places(2, values, sphere);
  }

  /** Seven decimals, as real coordinates have. */
  private static double rounded(double value) {
    return Math.rint(value * 1e7) / 1e7;
  }

  @Override
  public int count() {
    return coordinates.length / dimension;
  }

  public double[] point(int i) {
    return Arrays.copyOfRange(coordinates, i * dimension, (i + 1) * dimension);
  }

  @Override
  public void write(JsonGenerator json) {
    if (sphere) {
      json.writeStringProperty("metric", "haversine");
    }
    json.writeArrayPropertyStart("points");
    for (int i = 0; i < count(); i++) {
      json.writeArray(coordinates, i * dimension, dimension);
    }
    json.writeEndArray();
  }

  @Override
  public double[] distancesTo(int site) {
    double[] distances = new double[count()];
    Arrays.setAll(distances, point -> sphere ? greatCircle(point, site) : straight(point, site));
    return distances;
  }

  private double straight(int one, int other) {
    double squares = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double gap = coordinates[one * dimension + axis] - coordinates[other * dimension + axis];
      squares += gap * gap;
    }
    return Math.sqrt(squares);
  }

  private double greatCircle(int one, int other) {
    double lat = Math.toRadians(coordinates[2 * one + 1]);
    double otherLat = Math.toRadians(coordinates[2 * other + 1]);
    double north = Math.sin((lat - otherLat) / 2);
    double east = Math.sin(Math.toRadians(coordinates[2 * one] - coordinates[2 * other]) / 2);
    double half = north * north + Math.cos(lat) * Math.cos(otherLat) * east * east;
    return 2 * Metric.EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(half)));
  }
}
