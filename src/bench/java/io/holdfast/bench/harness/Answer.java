package io.holdfast.bench.harness;

import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Json;
import io.holdfast.bench.inputs.Scoring;
import io.holdfast.engine.model.Objective;
import java.util.List;
import java.util.Map;

/** The fields of a result that the benchmarks read. */
public record Answer(
    double cost,
    double lowerBound,
    double gap,
    boolean optimal,
    String stoppedBy,
    List<Center> centers,
    Baseline baseline) {

  public record Center(int index) {}

  public record Baseline(double cost, Double guarantee) {}

  public static Answer read(byte[] json) {
    return Json.MAPPER.readValue(json, Answer.class);
  }

  /** Fails unless there are k distinct centers, whose cost is the one stated. */
  public void check(Objective objective, Input input, Map<String, ?> fields) {
    int[] sites = centers.stream().mapToInt(Center::index).distinct().toArray();
    boolean exempt = fields.containsKey("centersAreClients");
    double actual = Scoring.cost(objective, input, sites, (Integer) fields.get("l"), exempt);
    if (sites.length != (Integer) fields.get("k")
        || Math.abs(actual - cost) > 1e-9 * actual
        || lowerBound > cost
        || cost > baseline.cost) {
      throw new IllegalStateException("%s: scored %s, but got %s".formatted(fields, actual, this));
    }
  }
}
