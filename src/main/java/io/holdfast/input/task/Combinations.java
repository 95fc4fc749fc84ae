package io.holdfast.input.task;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.input.Question;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import java.util.List;

/**
 * Refuses by name each field that has no meaning on the route, or beside another field, or without
 * one. A field that only restates what holds anyway, such as {@code outliers: 0}, passes on every
 * route.
 */
final class Combinations {
  private final Options options;
  private final Reading reading;
  private final Question question;
  private final Fields fields;

  private Combinations(Options options, Reading reading) {
    this.options = options;
    this.reading = reading;
    question = reading.question;
    fields = reading.fields;
  }

  static void check(Options options, Reading reading) {
    var combinations = new Combinations(options, reading);
    int faults = reading.faultCount();
    combinations.checkQuestion();
    if (reading.question != Question.EVALUATE) {
      combinations.checkObjective();
      combinations.checkBaseline();
    }
    // Advice on how to use a field would mislead where the route does not take it.
    if (reading.faultCount() == faults) {
      combinations.checkPartners();
    }
  }

  private void checkQuestion() {
    boolean evaluation = question == Question.EVALUATE;
    onRoute(Field.K, evaluation, "the number of 'centers' is k");
    onRoute(
        Field.RADIUS,
        question != Question.FTC,
        "only /ftc takes it; /ftm has 'coverRadius' and 'maxDistance'");
    onRoute(Field.COVER_SHARE, question != Question.FTM, "only /ftm takes it, in place of 'k'");
    onRoute(
        Field.CENTERS,
        !evaluation,
        "only /evaluate takes it; 'required' names sites that must be centers, and 'start' a placement to improve");
    onRoute(
        Field.FAILED,
        !evaluation,
        "only /evaluate takes it; 'forbidden' names sites that cannot be centers");
    onRoute(Field.ASSIGNMENTS, !evaluation, "only /evaluate takes it; a search makes its own");
    for (Field field : List.of(Field.FROM, Field.TO, Field.STEP)) {
      onRoute(field, !question.isCurve(), "only /ftc/curve and /ftm/curve take a range of k");
    }
    onRoute(Field.ANCHORS, question.isCurve(), "anchors are a clustering for one k");
    boolean report = options.search().failureReport();
    onRoute(
        Field.FAILURE_REPORT,
        question.isCurve() && report,
        "a report is of one placement; send a step's centers to /evaluate");
    onRoute(Field.FAILURE_REPORT, evaluation && !report, "an evaluation always has its report");
  }

  private void checkObjective() {
    boolean median = question.objective() == Objective.MEDIAN;
    onRoute(
        Field.CENTERS_ARE_CLIENTS,
        median && !options.centersAreClients(),
        "only /ftc can exempt its centers");
    onRoute(Field.OUTLIERS, median && options.outliers() > 0, "only /ftc leaves points out");
    onRoute(
        Field.CHARGE,
        !median && options.payment().charge() != Charge.LTH,
        "only /ftm can charge for all l centers");
    onRoute(Field.SWAPS, !median, "it belongs to the local search of /ftm");
    for (Field field : List.of(Field.RANK_WEIGHTS, Field.FAILURE_PROBABILITY)) {
      onRoute(field, !median, "only /ftm weighs a point's trips");
    }
    for (Field field : List.of(Field.COVER_RADIUS, Field.MAX_DISTANCE)) {
      onRoute(field, !median, "only /ftm takes it; /ftc has 'radius'");
    }
  }

  private void checkBaseline() {
    for (Field inPlaceOfK : List.of(Field.RADIUS, Field.COVER_SHARE)) {
      if (has(inPlaceOfK) && !options.search().improve()) {
        reading.fault(
            "/improve",
            "'improve': false has no meaning beside '%s': reduce-and-reinforce needs a k. Remove one of them."
                .formatted(inPlaceOfK.key()));
      }
    }
    if (fields.has(Field.ANCHORS) && !question.isCurve()) {
      String forOneK = "anchors are a clustering for one k";
      beside(
          Field.SUBROUTINE, Field.ANCHORS, "anchors stand in place of a subroutine's clustering");
      beside(Field.SWAPS, Field.ANCHORS, "anchors stand in place of the local search's clustering");
      beside(Field.RADIUS, Field.ANCHORS, forOneK);
      beside(Field.COVER_SHARE, Field.ANCHORS, forOneK);
      if (options.count().isFree()) {
        without(Field.ANCHORS, Field.K, forOneK);
      }
    }
  }

  private void checkPartners() {
    String oneWay = "each says what a point's trips weigh";
    beside(Field.RANK_WEIGHTS, Field.CHARGE, oneWay);
    beside(Field.FAILURE_PROBABILITY, Field.CHARGE, oneWay);
    beside(Field.FAILURE_PROBABILITY, Field.RANK_WEIGHTS, oneWay);
    without(Field.COVER_SHARE, Field.COVER_RADIUS, "that says who counts as covered");
    without(Field.BUDGET, Field.OPENING_COST, "that gives the price of each site");
    without(Field.MAX_MOVES, Field.START, "moves are counted from that placement");
    if (question == Question.EVALUATE) {
      return;
    }
    without(Field.DEMAND, Field.CAPACITY, "demand fills a capacity; a 'weight' scales the cost");
    without(Field.RESERVE, Field.CAPACITY, "a reserve is room within a capacity");
    if (question.objective() == Objective.CENTER) {
      without(Field.OPENING_COST, Field.BUDGET, "only /ftm adds opening costs to its cost");
    }
  }

  private void onRoute(Field field, boolean foreign, String reason) {
    if (foreign && fields.has(field)) {
      fields.take(field);
      if (has(field)) {
        reading.fault(
            field.pointer(),
            "'%s' has no meaning on %s: %s. Remove it."
                .formatted(field.key(), question.route(), reason));
      }
    }
  }

  private void beside(Field field, Field other, String reason) {
    if (fields.has(field) && fields.has(other)) {
      reading.fault(
          field.pointer(),
          "'%s' has no meaning beside '%s': %s. Give only one of them."
              .formatted(field.key(), other.key(), reason));
    }
  }

  private void without(Field field, Field needed, String reason) {
    if (has(field) && !has(needed)) {
      reading.fault(
          field.pointer(),
          "'%s' has no meaning on %s without '%s': %s. Give both, or neither."
              .formatted(field.key(), question.route(), needed.key(), reason));
    }
  }

  private boolean has(Field field) {
    return fields.hasContent(field);
  }
}
