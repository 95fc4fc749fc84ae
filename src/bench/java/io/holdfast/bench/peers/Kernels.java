package io.holdfast.bench.peers;

import static io.holdfast.bench.harness.Report.text;

import io.holdfast.bench.harness.Report;
import java.util.HashMap;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH comparison of distance kernels. */
public final class Kernels {
  private Kernels() {}

  public static void run(Report report) {
    var options = new OptionsBuilder().include("DistanceKernels").verbosity(VerboseMode.SILENT);
    var nanos = new HashMap<String, Double>();
    try {
      for (RunResult result : new Runner(options.build()).run()) {
        var score = result.getPrimaryResult();
        nanos.put(score.getLabel() + result.getParams().getParam("points"), score.getScore());
      }
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
    for (int size : new int[] {500, 10_000}) {
      report.figure(
          text("One distance in 128 dimensions, among %d points", size),
          text(
              "engine %.1f ns, Vector API %.1f ns, plain loop %.1f ns",
              nanos.get("engine" + size) / size,
              nanos.get("vectorApi" + size) / size,
              nanos.get("plainLoop" + size) / size));
    }
  }
}
