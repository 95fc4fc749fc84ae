package io.holdfast.bench.harness;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A value, and the wall-clock seconds that it took. */
public record Timed<T>(T value, double seconds) {
  public static <T> Timed<T> of(Supplier<T> work) {
    long began = System.nanoTime();
    T value = work.get();
    return new Timed<>(value, (System.nanoTime() - began) / 1e9);
  }

  /** The last run's value, with the median time of all the runs. */
  public static <T> Timed<T> medianOf(int runs, Supplier<Timed<T>> work) {
    List<Timed<T>> all = Stream.generate(work).limit(runs).toList();
    return new Timed<>(all.get(runs - 1).value, median(all.stream().mapToDouble(Timed::seconds)));
  }

  public static double median(DoubleStream values) {
    double[] sorted = values.toArray();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }
}
