package io.holdfast.bench;

import io.holdfast.bench.capacities.CapacitySuites;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.operation.Crashes;
import io.holdfast.bench.operation.SubmissionBurst;
import io.holdfast.bench.operation.Throughput;
import io.holdfast.bench.payments.Planning;
import io.holdfast.bench.peers.Kernels;
import io.holdfast.bench.peers.NamedPoints;
import io.holdfast.bench.peers.Peers;
import io.holdfast.bench.quality.Quality;
import io.holdfast.bench.quality.Regression;
import io.holdfast.bench.roads.RoadTargets;
import io.holdfast.bench.scale.Growth;
import io.holdfast.bench.scale.LargeInputs;
import io.holdfast.bench.scale.OptionCosts;
import io.holdfast.bench.scale.RadiusRequests;
import io.holdfast.bench.scale.ShortLimit;
import io.holdfast.engine.model.Objective;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Runs the named suites, or all of them, against the packaged service. docs/benchmarks.md has the
 * command and the method. A wrong cost or a false bound ends the run with an error.
 */
public final class Benchmarks {
  private static final String QUICK = "quick";

  private Benchmarks() {}

  public static void main(String[] arguments) {
    Map<String, Consumer<Report>> suites = new LinkedHashMap<>();
    suites.put(QUICK, Quality::sample);
    suites.put("ftc", Quality::centers);
    suites.put("ftm", Quality::medians);
    suites.put("ftc-published", report -> Quality.published(Objective.CENTER, report));
    suites.put("ftm-published", report -> Quality.published(Objective.MEDIAN, report));
    suites.put("regression", Regression::run);
    suites.put("elki", Peers::elki);
    suites.put("kmedoids", Peers::kmedoids);
    suites.put("mip", Peers::mip);
    suites.put("jackson", Peers::jackson);
    suites.put("named-points", NamedPoints::againstJackson);
    suites.put("ftc-large", report -> LargeInputs.run(Objective.CENTER, report));
    suites.put("ftm-large", report -> LargeInputs.run(Objective.MEDIAN, report));
    suites.put("radius", RadiusRequests::run);
    suites.put("growth", Growth::run);
    suites.put("options", OptionCosts::run);
    suites.put("payments", Planning::run);
    suites.put("deadline", ShortLimit::run);
    suites.put("load", Throughput::run);
    suites.put("crashes", Crashes::run);
    suites.put("burst", SubmissionBurst::run);
    suites.put("capacities", CapacitySuites::reference);
    suites.put("capacities-mip", CapacitySuites::mip);
    suites.put("capacities-large", CapacitySuites::large);
    suites.put("kernels", Kernels::run);
    suites.put("roads", RoadTargets::run);
    List<String> chosen =
        arguments.length == 0 || arguments[0].equals("all")
            ? suites.keySet().stream().filter(name -> !name.equals(QUICK)).toList()
            : List.of(arguments);
    if (!suites.keySet().containsAll(chosen)) {
      System.err.println("Choose all, or from " + suites.keySet() + ", not " + chosen + ".");
      System.exit(2);
    }
    var report = new Report();
    try {
      chosen.forEach(name -> suites.get(name).accept(report));
    } finally {
      report.printTable();
    }
  }
}
