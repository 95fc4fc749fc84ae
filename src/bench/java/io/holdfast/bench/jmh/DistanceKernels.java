package io.holdfast.bench.jmh;

import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** All distances to one point in 128 dimensions: the engine's kernel and its two rivals, in JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
public class DistanceKernels {
  private static final int DIMENSION = 128;

  /** One size fits a core's cache, and one does not. */
  @Param({"500", "10000"})
  public int points;

  private double[] coordinates;
  private Space space;
  private double[] out;

  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  private static double squares(double[] values, int start) {
    DoubleVector sums = DoubleVector.zero(LANES);
    for (int axis = 0; axis < DIMENSION; axis += LANES.length()) {
      DoubleVector gaps =
          DoubleVector.fromArray(LANES, values, start + axis)
              .sub(DoubleVector.fromArray(LANES, values, axis));
      sums = gaps.fma(gaps, sums);
    }
    return sums.reduceLanes(VectorOperators.ADD);
  }

  @Setup
  public void makePoints() {
    coordinates = new Random(0).doubles((long) points * DIMENSION).toArray();
    space = Spaces.coordinates(Metric.EUCLIDEAN, DIMENSION, coordinates, null);
    out = new double[points];
  }

  @Benchmark
  public double[] engine() {
    space.column(0, out);
    return out;
  }

  @Benchmark
  public double[] vectorApi() {
    for (int point = 0; point < points; point++) {
      out[point] = Math.sqrt(squares(coordinates, point * DIMENSION));
    }
    return out;
  }

  @Benchmark
  public double[] plainLoop() {
    for (int point = 0; point < points; point++) {
      double squares = 0;
      for (int axis = 0; axis < DIMENSION; axis++) {
        double gap = coordinates[point * DIMENSION + axis] - coordinates[axis];
        squares += gap * gap;
      }
      out[point] = Math.sqrt(squares);
    }
    return out;
  }
}
