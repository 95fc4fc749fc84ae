package io.holdfast.bench.peers;

import io.holdfast.bench.harness.Command;
import io.holdfast.bench.harness.Setting;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Json;
import io.holdfast.bench.inputs.Places;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * FasterPAM from the Python package {@code kmedoids}, which is written in Rust: on all cores, from
 * random starts, until no swap helps. It is GPL, so it runs as a program of its own.
 */
final class RustFasterPam {
  /** The setting that names a Python with the package. */
  static final String PYTHON = "holdfast.kmedoids.python";

  private static final String SCRIPT =
      """
      import json, sys, time
      import kmedoids, numpy
      points = numpy.array(json.load(sys.stdin))
      matrix = numpy.empty((len(points), len(points)), dtype=numpy.float32)
      x, y = points.T.copy()
      for row in range(len(points)):
          matrix[row] = numpy.sqrt((x - x[row]) ** 2 + (y - y[row]) ** 2)
      for seed in range(int(sys.argv[2])):
          began = time.perf_counter()
          found = kmedoids.fasterpam(matrix, int(sys.argv[1]), random_state=seed, n_cpu=-1)
          seconds = time.perf_counter() - began
          print(json.dumps({"seconds": seconds, "medoids": found.medoids.tolist()}))
      """;

  private record Run(double seconds, List<Integer> medoids) {}

  private RustFasterPam() {}

  static boolean isInstalled() {
    return Command.succeeds(Path.of(""), python(), "-c", "import kmedoids, numpy");
  }

  /** For points in the plane, each start's medoids and time. Making the matrix does not count. */
  static List<Timed<int[]>> run(Places places, int k, int starts) {
    byte[] points =
        Json.MAPPER.writeValueAsBytes(
            IntStream.range(0, places.count()).mapToObj(places::point).toList());
    String[] command = {python(), "-c", SCRIPT, String.valueOf(k), String.valueOf(starts)};
    return Command.output(Path.of(""), points, command)
        .orElseThrow(() -> new IllegalStateException("kmedoids has failed."))
        .lines()
        .map(line -> Json.MAPPER.readValue(line, Run.class))
        .map(run -> new Timed<>(run.medoids.stream().mapToInt(i -> i).toArray(), run.seconds))
        .toList();
  }

  private static String python() {
    return Setting.named(PYTHON).orElse("python3");
  }
}
