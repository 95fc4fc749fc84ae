package io.holdfast.input.task;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Problem;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields that say what a point pays for its trips. */
record Payment(
    Charge charge,
    double @Nullable [] rankWeights,
    @Nullable Double failureProbability,
    @Nullable Double coverRadius,
    @Nullable Double maxDistance) {

  static Payment read(int l, Reading reading) {
    Fields fields = reading.fields;
    double[] rankWeights = fields.amounts(Field.RANK_WEIGHTS);
    if (rankWeights != null && rankWeights.length != l) {
      reading.fault(
          Field.RANK_WEIGHTS.pointer(),
          "'rankWeights' has %s, but l is %d. Give one for each of a point's l centers, the nearest first."
              .formatted(Wording.count(rankWeights.length, "number"), l));
    }
    Double probability = fields.share(Field.FAILURE_PROBABILITY);
    if (probability != null && probability == 1) {
      reading.fault(
          Field.FAILURE_PROBABILITY.pointer(),
          "'failureProbability' must be below 1. To count only the l-th trip, leave it out.");
    }
    return new Payment(
        Objects.requireNonNullElse(fields.choice(Field.CHARGE, Charge.values()), Charge.LTH),
        rankWeights,
        probability,
        fields.amount(Field.COVER_RADIUS),
        fields.amount(Field.MAX_DISTANCE));
  }

  void applyTo(Problem.Builder problem) {
    problem.charge(charge).coverRadius(coverRadius);
    if (rankWeights != null) {
      problem.rankWeights(rankWeights);
    }
    if (failureProbability != null) {
      problem.failureProbability(failureProbability);
    }
    if (maxDistance != null) {
      problem.maxDistance(maxDistance);
    }
  }
}
