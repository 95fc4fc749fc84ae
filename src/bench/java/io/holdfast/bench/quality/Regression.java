package io.holdfast.bench.quality;

import static io.holdfast.bench.harness.Report.text;

import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.harness.FirstRelease;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Places;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.testing.Instances;
import io.holdfast.engine.testing.Instances.Row;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Cost, gap and time against the first release, which answers the same requests in turn. */
public final class Regression {
  /** It shares no factor with the rows of an instance, so it meets every l. */
  private static final int STRIDE = 11;

  private static final double MOST_SLOWDOWN = 1.05;

  private Regression() {}

  public static void run(Report report) {
    FirstRelease.jar()
        .ifPresentOrElse(
            jar -> compare(jar, report),
            () -> report.progress("Skipped: " + FirstRelease.COMMIT + " cannot be built."));
  }

  private static void compare(Path jar, Report report) {
    try (var first = new Service(jar, "4g");
        var today = new Service("4g")) {
      for (Objective objective : Objective.values()) {
        for (Service service : List.of(first, today)) {
          service.warmUp(objective, Places.uniform(300, false), Map.of("k", 12, "l", 2), 5);
        }
        compare(objective, first, today, report);
      }
    }
  }

  private static void compare(Objective objective, Service first, Service today, Report report) {
    List<Row> all = Instances.reference(objective);
    var before = new Totals();
    var after = new Totals();
    for (int i = 0; i < all.size(); i += STRIDE) {
      before.add(first, all.get(i));
      after.add(today, all.get(i));
    }
    double time = after.seconds / before.seconds;
    report.figure(
        text(
            "%s, %d reference rows, against %s",
            Service.route(objective), after.rows, FirstRelease.COMMIT),
        text("%.2f times its time; %s, against %s", time, after.means(), before.means()),
        "1.05 times, cost no worse",
        time <= MOST_SLOWDOWN && after.excess <= before.excess);
  }

  private static final class Totals {
    int rows;
    double seconds;
    double excess;
    double gap;

    void add(Service service, Row row) {
      Timed<Answer> run =
          service.solve(row.objective(), Input.named(row.instance()), Quality.fieldsOf(row));
      rows++;
      seconds += run.seconds();
      excess += run.value().cost() / row.best() - 1;
      gap += run.value().gap();
    }

    String means() {
      return text("cost %+.3f%% and gap %.2f%%", 100 * excess / rows, 100 * gap / rows);
    }
  }
}
