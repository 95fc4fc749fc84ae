package io.holdfast.input.task;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Subroutine;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Reserve;
import io.holdfast.input.InputLimits;
import io.holdfast.input.Question;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The fields that can be judged without the data, each checked against the question and the others.
 *
 * @param search how to search, still without its anchors
 */
public record Options(
    CenterCount count,
    int l,
    boolean centersAreClients,
    int outliers,
    Payment payment,
    double minSeparation,
    @Nullable Double budget,
    @Nullable Integer maxMoves,
    Reserve reserve,
    SolveOptions search) {
  private static final List<Field> SEARCH_FIELDS =
      List.of(
          Field.IMPROVE,
          Field.SUBROUTINE,
          Field.SWAPS,
          Field.ANCHORS,
          Field.TIME_LIMIT,
          Field.TARGET_GAP,
          Field.SEED);

  public static Options read(Reading reading) {
    Fields fields = reading.fields;
    CenterCount count = CenterCount.read(reading);
    if (!fields.isGiven(Field.L)) {
      reading.fault(
          "/l",
          "'l' is missing. Give how many centers each point needs: 1 for no backup, 2 for one.");
    }
    int l = Objects.requireNonNullElse(fields.count(Field.L, 1), 1);
    var options =
        new Options(
            count,
            l,
            Objects.requireNonNullElse(fields.flag(Field.CENTERS_ARE_CLIENTS), true),
            Objects.requireNonNullElse(fields.count(Field.OUTLIERS, 0), 0),
            Payment.read(l, reading),
            Objects.requireNonNullElse(fields.amount(Field.MIN_SEPARATION), 0.0),
            fields.amount(Field.BUDGET),
            fields.count(Field.MAX_MOVES, 0),
            Objects.requireNonNullElse(
                fields.choice(Field.RESERVE, Reserve.values()), Reserve.SHARED),
            search(reading));
    if (count.from() > 0 && l > count.from()) {
      reading.fault(
          "/l",
          "l = %d is more than k = %d: a point cannot have more centers than there are. Lower l, or raise k."
              .formatted(l, count.from()));
    }
    Combinations.check(options, reading);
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
        Objects.requireNonNullElse(fields.whole(Field.SEED), 0L),
        Objects.requireNonNullElse(fields.share(Field.TARGET_GAP), 0.0),
        Objects.requireNonNullElse(
            fields.flag(Field.FAILURE_REPORT), question == Question.EVALUATE));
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
}
