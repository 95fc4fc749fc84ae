package io.holdfast.input.task;

import io.holdfast.input.Question;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How many centers a request asks for: a number, a range, as many as a radius or a share needs, as
 * many as pay, or those that it lists.
 *
 * @param from the least k; 0 where the request states none
 * @param to the largest k
 * @param isFree whether opening costs or a budget decide
 */
record CenterCount(
    int from, int to, int step, @Nullable Double radius, @Nullable Double share, boolean isFree) {
  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d+)\\s*(?:\\.\\.|-|:)\\s*(\\d+)\\s*");
  private static final CenterCount OPEN = new CenterCount(0, 0);
  private static final List<Field> RANGE_FIELDS = List.of(Field.FROM, Field.TO, Field.STEP);

  private CenterCount(int from, int to) {
    this(from, to, 1, null, null, false);
  }

  /** Notes a fault, and gives an open count, if the fields do not state one. */
  static CenterCount read(Reading reading) {
    Question question = reading.question;
    Fields fields = reading.fields;
    if (question == Question.EVALUATE) {
      if (!fields.has(Field.CENTERS)) {
        reading.fault(
            "/centers", "'centers' is missing. Give the ids of the sites that are centers.");
      }
      return OPEN;
    }
    if (question.isCurve()) {
      return range(reading);
    }
    boolean center = question == Question.FTC;
    Field inPlaceOfK = center ? Field.RADIUS : Field.COVER_SHARE;
    Value k = fields.take(Field.K);
    if (fields.isGiven(inPlaceOfK)) {
      if (k != null) {
        reading.fault(
            inPlaceOfK.pointer(),
            "'%s' stands in place of 'k'. Give only one of them.".formatted(inPlaceOfK.key()));
      }
      return center
          ? new CenterCount(0, 0, 1, fields.amount(inPlaceOfK), null, false)
          : new CenterCount(0, 0, 1, null, fields.share(inPlaceOfK), false);
    }
    if (k == null) {
      if (Stream.of(Field.OPENING_COST, Field.BUDGET).anyMatch(fields::has)) {
        return new CenterCount(0, 0, 1, null, null, true);
      }
      if (!fields.has(Field.RADIUS) && !fields.has(Field.COVER_SHARE)) {
        reading.fault(
            "/k",
            "'k' is missing. Give the number of centers, or let %s decide it."
                .formatted(center ? "a 'radius' or a 'budget'" : "'openingCost' or 'coverShare'"));
      }
      return OPEN;
    }
    if (k instanceof Value.Members) {
      reading.fault(
          "/k",
          "'k' must be a whole number here. For a range of k, use " + question.route() + "/curve.");
      return OPEN;
    }
    Integer count = fields.count(Field.K, 1);
    return count == null ? OPEN : new CenterCount(count, count);
  }

  private static CenterCount range(Reading reading) {
    Map<String, Value> members = rangeMembers(reading);
    if (!members.containsKey("from") || !members.containsKey("to")) {
      reading.fault(
          "/k",
          "A curve takes 'k' as a range: {\"from\": 2, \"to\": 10, \"step\": 1}, or the parameters from, to and step.");
      return OPEN;
    }
    Map<String, Integer> numbers = new HashMap<>(Map.of("step", 1));
    int faults = reading.faultCount();
    members.forEach(
        (name, value) -> {
          if (RANGE_FIELDS.stream().noneMatch(field -> field.key().equals(name))) {
            reading.fault(
                "/k" + Wording.step(name),
                "A range has only 'from', 'to' and 'step'. Remove " + Wording.quote(name) + ".");
          } else {
            numbers.put(
                name,
                Objects.requireNonNullElse(reading.fields.count(value, name, "/k/" + name, 1), 0));
          }
        });
    if (reading.faultCount() > faults) {
      return OPEN;
    }
    var range =
        new CenterCount(
            numbers.getOrDefault("from", 0),
            numbers.getOrDefault("to", 0),
            numbers.getOrDefault("step", 1),
            null,
            null,
            false);
    if (range.to < range.from) {
      reading.fault(
          "/k/to",
          "The range runs backwards, from %d to %d. Let 'to' be at least 'from'."
              .formatted(range.from, range.to));
      return OPEN;
    }
    return range;
  }

  private static Map<String, Value> rangeMembers(Reading reading) {
    Map<String, Value> members = new LinkedHashMap<>();
    Value k = reading.fields.take(Field.K);
    Matcher written =
        RANGE.matcher(k instanceof Value.Parameter parameter ? parameter.given() : "");
    if (k instanceof Value.Members object) {
      members.putAll(object.members());
    } else if (written.matches()) {
      members.put("from", new Value.Parameter(written.group(1)));
      members.put("to", new Value.Parameter(written.group(2)));
    } else if (k != null) {
      RANGE_FIELDS.forEach(reading.fields::take);
      return members;
    }
    for (Field field : RANGE_FIELDS) {
      Value value = reading.fields.take(field);
      if (value != null && members.put(field.key(), value) != null) {
        throw Fields.givenTwice(field.key());
      }
    }
    return members;
  }

  /** Whether the request gives k, or a range of it. */
  boolean isStated() {
    return from > 0;
  }

  /** How many values of k there are. */
  int steps() {
    return (to - from) / step + 1;
  }
}
