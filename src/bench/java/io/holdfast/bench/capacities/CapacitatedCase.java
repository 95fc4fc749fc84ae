package io.holdfast.bench.capacities;

import io.holdfast.bench.inputs.Json;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A request to /ftm with capacities and an l of 1 or 2, whose answer is checked without the engine.
 *
 * @param best the best known cost; infinite if there is none
 */
record CapacitatedCase(
    String name, CapacitatedInput input, Map<String, Object> options, double best) {

  /** Published costs have two decimals. */
  private static final double ROUNDING = 0.01;

  private static final double SLACK = 1e-9;

  private record Line(String instance, Map<String, Object> options, double best) {}

  /** The fields of a result that are read. */
  record Reply(double cost, double lowerBound, double gap, boolean optimal, int[][] assignments) {}

  /** The rows of {@code reference/capacities.jsonl}. */
  static List<CapacitatedCase> reference() {
    return CapacitatedInput.lines("reference/capacities.jsonl").stream()
        .map(line -> of(Json.MAPPER.readValue(line, Line.class)))
        .toList();
  }

  private static CapacitatedCase of(Line line) {
    var options = new HashMap<>(line.options);
    double capacity = options.remove("capacity") instanceof Number n ? n.doubleValue() : Double.NaN;
    var input = CapacitatedInput.read(line.instance, capacity);
    String name = "%s, k = %s, l = %s".formatted(line.instance, options.get("k"), options.get("l"));
    return new CapacitatedCase(name, input, options, line.best);
  }

  int k() {
    return (Integer) options.get("k");
  }

  int l() {
    return (Integer) options.get("l");
  }

  boolean isDedicated() {
    return "dedicated".equals(options.get("reserve"));
  }

  /** What the trip to the center of this rank counts for, from rank 0. */
  double rankWeight(int rank) {
    if (l() == 2 && options.get("failureProbability") instanceof Number chance) {
      return rank == 0 ? 1 - chance.doubleValue() : chance.doubleValue();
    }
    return rank == l() - 1 || "all".equals(options.get("charge")) ? 1 : 0;
  }

  /** How far the cost is above the best known, in percent; 0 within that one's rounding. */
  double excess(double cost) {
    return Math.abs(cost - best) <= ROUNDING + SLACK * best ? 0 : 100 * (cost / best - 1);
  }

  byte[] request(double timeLimit) {
    var fields = new HashMap<>(options);
    fields.put("timeLimit", timeLimit);
    return input.request(fields);
  }

  /** Fails unless the lists hold, cost what is stated, and the bound is at most the best known. */
  Reply checked(byte[] json) {
    Reply reply = Json.MAPPER.readValue(json, Reply.class);
    Map<Integer, double[]> columns =
        Arrays.stream(reply.assignments)
            .flatMapToInt(Arrays::stream)
            .distinct()
            .boxed()
            .collect(Collectors.toMap(site -> site, input::distancesTo));
    require(columns.size() <= k(), "more than k centers");
    double cost = 0;
    for (int point = 0; point < input.count(); point++) {
      int[] list = reply.assignments[point];
      require(list.length == l() && Arrays.stream(list).distinct().count() == l(), "a short list");
      double previous = 0;
      for (int rank = 0; rank < list.length; rank++) {
        double trip = columns.get(list[rank])[point];
        require(trip >= previous * (1 - SLACK), "a list that is not nearest first");
        cost += input.weights()[point] * rankWeight(rank) * trip;
        previous = trip;
      }
    }
    require(Math.abs(cost - reply.cost) <= SLACK * cost, "a cost other than " + cost);
    require(reply.lowerBound <= cost * (1 + SLACK), "a bound above the cost");
    require(excess(reply.lowerBound) <= 0, "a bound above the best known cost");
    require(holds(reply.assignments, -1), "an overload");
    for (int down : l() == 1 ? List.<Integer>of() : columns.keySet()) {
      require(holds(reply.assignments, down), "an overload while site " + down + " is down");
    }
    return reply;
  }

  private boolean holds(int[][] lists, int down) {
    Map<Integer, Double> loads = new HashMap<>();
    for (int point = 0; point < lists.length; point++) {
      int[] list = lists[point];
      for (int site : isDedicated() ? list : new int[] {list[list[0] == down ? 1 : 0]}) {
        loads.merge(site, input.demands()[point], Double::sum);
      }
    }
    return loads.values().stream().allMatch(load -> load <= input.capacity() * (1 + SLACK));
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException("%s: the answer has %s.".formatted(name, fault));
    }
  }
}
