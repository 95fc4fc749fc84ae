package io.holdfast.bench.payments;

import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Scoring;
import io.holdfast.engine.model.Objective;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A request with a planner's options, and what those mean, worked out without the engine. */
record PlanningRequest(Objective objective, PlanningInput input, Map<String, ?> fields) {
  private static final double SLACK = 1 + 1e-9;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  PlanningRequest with(String field, Object value) {
    var more = new HashMap<String, Object>(fields);
    more.put(field, value);
    return new PlanningRequest(objective, input, more);
  }

  boolean has(String field) {
    return fields.containsKey(field);
  }

  double number(String field) {
    return ((Number) Objects.requireNonNull(fields.get(field), field)).doubleValue();
  }

  /** The longest trip that this field allows. */
  double limit(String field) {
    return has(field) ? number(field) * SLACK : NO_LIMIT;
  }

  double price(int site) {
    double[] prices = input.prices();
    return !has("openingCost") ? 0 : prices == null ? number("openingCost") : prices[site];
  }

  double[] rankWeights() {
    if (fields.get("rankWeights") instanceof List<?> given) {
      return given.stream().mapToDouble(weight -> ((Number) weight).doubleValue()).toArray();
    }
    int last = (int) number("l") - 1;
    double[] weights = new double[last + 1];
    if (has("failureProbability")) {
      double q = number("failureProbability");
      Arrays.setAll(weights, rank -> (rank == last ? 1 : 1 - q) * Math.pow(q, rank));
    } else {
      Arrays.setAll(weights, rank -> rank == last || "all".equals(fields.get("charge")) ? 1 : 0);
    }
    return weights;
  }

  /** What these centers cost; infinite if they break a limit. */
  double cost(int[] centers) {
    double[] weights = rankWeights();
    double[][] trips = nearest(centers, weights.length);
    double longest = Arrays.stream(trips[weights.length - 1]).max().orElseThrow();
    double opening = Arrays.stream(centers).mapToDouble(this::price).sum();
    if (longest > limit("maxDistance") || opening > limit("budget") || !allowsSites(centers)) {
      return NO_LIMIT;
    }
    if (objective == Objective.CENTER) {
      return longest;
    }
    boolean cover = has("coverRadius");
    double radius = limit("coverRadius");
    double sum = 0;
    for (int rank = 0; rank < weights.length; rank++) {
      for (int point = 0; point < input.count(); point++) {
        double trip = trips[rank][point];
        sum += input.weight(point) * weights[rank] * (!cover ? trip : trip <= radius ? 0 : 1);
      }
    }
    if (has("coverShare") && (1 - sum / input.totalWeight()) * SLACK < number("coverShare")) {
      return NO_LIMIT;
    }
    return sum + (has("budget") ? 0 : opening);
  }

  private boolean allowsSites(int[] centers) {
    if (fields.get("start") instanceof List<?> start) {
      long moves = IntStream.of(centers).filter(site -> !start.contains(site)).count();
      if (moves > limit("maxMoves")) {
        return false;
      }
    }
    return has("k") ? centers.length == (int) number("k") : centers.length >= number("l");
  }

  /** For each rank, every point's distance to its center of that rank. */
  private double[][] nearest(int[] centers, int l) {
    double[][] ranks = new double[l][input.count()];
    Arrays.stream(ranks).forEach(rank -> Arrays.fill(rank, NO_LIMIT));
    for (int site : centers) {
      double[] carried = input.distancesTo(site);
      Arrays.stream(ranks).forEach(rank -> Scoring.sortPairs(rank, carried));
    }
    return ranks;
  }

  /** Sends it so many times, and fails unless the answer's centers cost what it says. */
  Timed<Answer> solve(Service service, int runs) {
    byte[] body = input.request(fields);
    Timed<byte[]> reply = Timed.medianOf(runs, () -> service.post(objective, body));
    Answer answer = Answer.read(reply.value());
    double actual =
        cost(answer.centers().stream().mapToInt(Answer.Center::index).distinct().toArray());
    if (Math.abs(actual - answer.cost()) > 1e-9 * answer.cost()
        || answer.lowerBound() > answer.cost()) {
      throw new IllegalStateException(
          "%s: scored %s, but got %s".formatted(fields, actual, answer));
    }
    return new Timed<>(answer, reply.seconds());
  }
}
