package io.holdfast.bench.capacities;

import static io.holdfast.bench.harness.Report.text;
import static io.holdfast.engine.model.Objective.MEDIAN;

import io.holdfast.bench.capacities.CapacitatedCase.Reply;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Setting;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Places;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans under capacities: against the best known costs, against a MIP, and at size. */
public final class CapacitySuites {
  private static final int MOST_POINTS_FOR_SHORT_LIMIT = 205;
  private static final int MIP_CAP_SECONDS = 60;
  private static final double SHORTEST_LIMIT = 0.05;

  /** A large input's capacity, in mean loads. */
  private static final double HEADROOM = 1.3;

  private CapacitySuites() {}

  public static void reference(Report report) {
    var excess = new DoubleSummaryStatistics();
    var gap = new DoubleSummaryStatistics();
    int proven = 0;
    try (Service service = warmService()) {
      for (CapacitatedCase row : Setting.sample(CapacitatedCase.reference())) {
        int limit = row.input().count() <= MOST_POINTS_FOR_SHORT_LIMIT ? 10 : 30;
        Timed<Reply> run = solve(service, row, limit);
        double above = row.excess(run.value().cost());
        report.progress(text("%s: %+.3f%%, %s", row.name(), above, describe(run)));
        excess.accept(above);
        gap.accept(100 * run.value().gap());
        proven += run.value().optimal() ? 1 : 0;
      }
    }
    String work = text("Capacities reference (%d rows), 10 s or 30 s", excess.getCount());
    report.figure(
        work,
        text("mean %+.3f%%, worst %+.2f%%", excess.getAverage(), excess.getMax()),
        "0.3%, 2%",
        excess.getAverage() <= 0.3 && excess.getMax() <= 2);
    report.figure(
        work,
        text("mean gap %.2f%%, %d proven", gap.getAverage(), proven),
        "5%",
        gap.getAverage() <= 5);
  }

  public static void mip(Report report) {
    List<Double> shares = new ArrayList<>();
    try (Service service = warmService()) {
      for (CapacitatedCase row : Setting.sample(CapacitatedCase.reference())) {
        if (row.l() == 2) {
          Timed<Double> mip = CapacitatedMip.run(row, MIP_CAP_SECONDS);
          double seconds = secondsToMatch(service, row, mip);
          report.progress(
              text(
                  "%s: the MIP costs %.8g after %.2f s, matched in %.2f s",
                  row.name(), mip.value(), mip.seconds(), seconds));
          shares.add(seconds / mip.seconds());
        }
      }
    }
    double median = Timed.median(shares.stream().mapToDouble(share -> share));
    report.figure(
        text("Capacities at l = 2 (%d rows), time to the MIP's cost", shares.size()),
        text("%.3f of its time, as a median", median),
        "0.1",
        median <= 0.1);
  }

  public static void large(Report report) {
    try (Service service = warmService()) {
      large(service, largeCase("d18512", 0.05), 30, report);
      large(service, largeCase("usa115475", 0.05), 60, report);
      large(service, largeCase("d18512", null), 30, report);
      large(service, largeCase("usa115475", null), 10, report);
    }
  }

  /** Fifty centers with a shared reserve. Without a failure probability, the second trip counts. */
  private static CapacitatedCase largeCase(String name, @Nullable Double chance) {
    int k = 50;
    Places places = Places.tsplib(name);
    return new CapacitatedCase(
        name + ", k = 50, l = 2, " + (chance == null ? "the second trip" : "the expected trip"),
        CapacitatedInput.ofUnits(places, HEADROOM * places.count() / k),
        chance == null
            ? Map.of("k", k, "l", 2)
            : Map.of("k", k, "l", 2, "failureProbability", chance),
        Double.POSITIVE_INFINITY);
  }

  private static void large(Service service, CapacitatedCase row, int limit, Report report) {
    Timed<Reply> run = solve(service, row, limit);
    report.figure(
        text("Capacities on %s, timeLimit %d, 1 GB", row.name(), limit),
        describe(run),
        "a plan that holds, in time",
        run.seconds() <= limit);
  }

  /** Doubles the time limit until the cost is the MIP's. Infinite if it is not by the MIP's cap. */
  private static double secondsToMatch(Service service, CapacitatedCase row, Timed<Double> mip) {
    for (double limit = SHORTEST_LIMIT; limit <= MIP_CAP_SECONDS; limit *= 2) {
      Timed<Reply> run = solve(service, row, limit);
      if (run.value().cost() <= mip.value() * (1 + 1e-9)) {
        return run.seconds();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Service warmService() {
    var service = new Service("1g");
    CapacitatedInput input = CapacitatedInput.ofUnits(Places.uniform(150, false), 32);
    for (String reserve : List.of("shared", "dedicated")) {
      service.warmUp(MEDIAN, input, Map.of("k", 10, "l", 2, "reserve", reserve), 1);
    }
    return service;
  }

  private static Timed<Reply> solve(Service service, CapacitatedCase row, double limit) {
    Timed<byte[]> reply = service.post(MEDIAN, row.request(limit));
    return new Timed<>(row.checked(reply.value()), reply.seconds());
  }

  private static String describe(Timed<Reply> run) {
    Reply reply = run.value();
    return text("%.1f s, cost %.8g, gap %.2f%%", run.seconds(), reply.cost(), 100 * reply.gap());
  }
}
