package io.holdfast.input.task;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Subroutine;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.input.InputLimits;
import io.holdfast.input.Question;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The fields that can be judged without the data, each checked against the question and the others.
 * A field that only restates what holds anyway, such as {@code outliers: 0}, passes on every route.
 *
 * @param search how to search, still without its anchors
 */
public record Options(
    CenterCount demand,
    int l,
    boolean centersAreClients,
    int outliers,
    Charge charge,
    double minSeparation,
    SolveOptions search) {
  private static final List<Field> SEARCH_FIELDS =
      List.of(
          Field.IMPROVE,
          Field.SUBROUTINE,
          Field.SWAPS,
          Field.ANCHORS,
          Field.TIME_LIMIT,
          Field.SEED);

  public static Options read(Reading reading) {
    Question question = reading.question;
    Fields fields = reading.fields;
    CenterCount demand = CenterCount.read(reading);
    if (!fields.isGiven(Field.L)) {
      reading.fault(
          "/l",
          "'l' is missing. Give how many centers each point needs: 1 for no backup, 2 for one.");
    }
    var options =
        new Options(
            demand,
            Objects.requireNonNullElse(fields.count(Field.L, 1), 1),
            Objects.requireNonNullElse(fields.flag(Field.CENTERS_ARE_CLIENTS), true),
            Objects.requireNonNullElse(fields.count(Field.OUTLIERS, 0), 0),
            Objects.requireNonNullElse(fields.choice(Field.CHARGE, Charge.values()), Charge.LTH),
            Objects.requireNonNullElse(fields.amount(Field.MIN_SEPARATION), 0.0),
            search(reading));
    if (demand.from() > 0 && options.l > demand.from()) {
      reading.fault(
          "/l",
          "l = %d is more than k = %d: a point cannot have more centers than there are. Lower l, or raise k."
              .formatted(options.l, demand.from()));
    }
    options.refuseForeignFields(question, reading);
    return options;
  }

  private static SolveOptions search(Reading reading) {
    Question question = reading.question;
    Fields fields = reading.fields;
    Objective objective = question.objective();
    Subroutine subroutine = fields.choice(Field.SUBROUTINE, Subroutine.values());
    Integer swaps = fields.count(Field.SWAPS, 1);
    if (swaps != null && swaps > 2) {
      reading.fault("/swaps", "'swaps' must be 1 or 2, but is " + swaps + ".");
    }
    if (question == Question.EVALUATE) {
      List<String> idle = SEARCH_FIELDS.stream().filter(fields::has).map(Field::key).toList();
      fields.take(Field.ANCHORS);
      if (!idle.isEmpty()) {
        reading.warn(
            "unused-fields",
            "An evaluation does not search, so these fields had no effect: "
                + Wording.list(idle)
                + ".");
      }
    } else if (subroutine != null && subroutine.objective() != objective) {
      reading.fault(
          "/subroutine",
          "The subroutine '%s' has no meaning on %s. Choose %s."
              .formatted(
                  Fields.spelling(subroutine),
                  question.route(),
                  objective == Objective.CENTER
                      ? "'gonzalez' or 'hochbaum-shmoys'"
                      : "'local-search'"));
    }
    return new SolveOptions(
        Objects.requireNonNullElse(fields.flag(Field.IMPROVE), true),
        subroutine == null ? Subroutine.defaultFor(objective) : subroutine,
        swaps == null ? 1 : swaps,
        null,
        timeLimit(question, reading),
        Objects.requireNonNullElse(fields.whole(Field.SEED), 0L));
  }

  private static @Nullable Duration timeLimit(Question question, Reading reading) {
    Double seconds = reading.fields.amount(Field.TIME_LIMIT);
    InputLimits.Limit most = reading.limits.timeLimit();
    if (seconds != null && seconds > most.value() && question != Question.EVALUATE) {
      reading.fault(
          "/timeLimit",
          "The timeLimit of %s s is past the limit of %d s, which is the setting %s. %s"
              .formatted(
                  Wording.number(seconds),
                  most.value(),
                  most.setting(),
                  reading.limits.timeLimitHint())
              .strip());
    }
    return seconds == null ? null : Duration.ofNanos(Math.round(seconds * 1e9));
  }

  private void refuseForeignFields(Question question, Reading reading) {
    var refuser = new Refuser(question.route(), reading);
    boolean evaluation = question == Question.EVALUATE;
    boolean median = question.objective() == Objective.MEDIAN;
    refuser.onRoute(Field.K, evaluation, "the number of 'centers' is k");
    refuser.onRoute(Field.RADIUS, question != Question.FTC, "only /ftc takes it");
    refuser.onRoute(
        Field.CENTERS,
        !evaluation,
        "only /evaluate takes it; 'required' names sites that must be centers");
    refuser.onRoute(
        Field.FAILED,
        !evaluation,
        "only /evaluate takes it; 'forbidden' names sites that cannot be centers");
    for (Field field : List.of(Field.FROM, Field.TO, Field.STEP)) {
      refuser.onRoute(
          field, !question.isCurve(), "only /ftc/curve and /ftm/curve take a range of k");
    }
    if (evaluation) {
      return;
    }
    refuser.onRoute(
        Field.CENTERS_ARE_CLIENTS,
        median && !centersAreClients,
        "only /ftc can exempt its centers");
    refuser.onRoute(Field.OUTLIERS, median && outliers > 0, "only /ftc leaves points out");
    refuser.onRoute(
        Field.CHARGE, !median && charge != Charge.LTH, "only /ftm can charge for all l centers");
    refuser.onRoute(Field.SWAPS, !median, "it belongs to the local search of /ftm");
    refuser.onRoute(Field.ANCHORS, question.isCurve(), "anchors are a clustering for one k");
    if (demand.radius() != null && !search.improve()) {
      reading.fault(
          "/improve",
          "'improve': false has no meaning beside 'radius': reduce-and-reinforce needs a k. Remove one of them.");
    }
    if (reading.fields.has(Field.ANCHORS) && !question.isCurve()) {
      refuser.besideAnchors(
          Field.SUBROUTINE, "anchors stand in place of a subroutine's clustering");
      refuser.besideAnchors(Field.SWAPS, "anchors stand in place of the local search's clustering");
      refuser.besideAnchors(Field.RADIUS, "anchors are a clustering for one k");
    }
  }

  private record Refuser(String route, Reading reading) {
    void onRoute(Field field, boolean foreign, String reason) {
      if (foreign && reading.fields.has(field) && !isEmptyList(reading.fields.take(field))) {
        reading.fault(
            field.pointer(),
            "'%s' has no meaning on %s: %s. Remove it.".formatted(field.key(), route, reason));
      }
    }

    void besideAnchors(Field field, String reason) {
      if (reading.fields.has(field)) {
        reading.fault(
            field.pointer(),
            "'%s' has no meaning beside 'anchors': %s. Give only one of them."
                .formatted(field.key(), reason));
      }
    }

    private static boolean isEmptyList(@Nullable Value value) {
      return value instanceof Value.Items list && list.items().isEmpty();
    }
  }
}
