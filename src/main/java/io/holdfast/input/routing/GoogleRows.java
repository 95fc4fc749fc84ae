package io.holdfast.input.routing;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;

/** Walks the {@code rows[].elements[]} of Google's Distance Matrix reply. */
final class GoogleRows {
  static final String IN_TRAFFIC = "duration_in_traffic";

  private static final Set<String> MEASURES = Set.of("duration", IN_TRAFFIC, "distance");

  private final JsonCursor in;
  private final String measure;
  private final Matrix matrix;
  private final JsonAmounts amounts;
  private final FailedTrips failures = new FailedTrips();
  private long withoutTraffic;

  private GoogleRows(JsonCursor in, String measure, Matrix matrix, JsonAmounts amounts) {
    this.in = in;
    this.measure = measure;
    this.matrix = matrix;
    this.amounts = amounts;
  }

  /** The measures that some element has. */
  static Set<String> measures(JsonCursor in) {
    Set<String> found = new HashSet<>();
    walk(
        in,
        column -> {
          for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (MEASURES.contains(name)) {
              found.add(name);
            }
            in.skip();
          }
        },
        length -> {});
    return found;
  }

  /** Adds the rows to the matrix. A pair whose status is not OK is unreachable. */
  static void read(
      JsonCursor in, String measure, Matrix matrix, JsonAmounts amounts, Reading reading) {
    var rows = new GoogleRows(in, measure, matrix, amounts);
    String pointer = in.pointer();
    walk(in, column -> matrix.add(rows.element(column)), length -> matrix.endRow(length, pointer));
    rows.failures.report(matrix, reading);
    if (measure.equals(IN_TRAFFIC)) {
      reading.warn(
          "traffic-used",
          "The reply gives times in traffic, so 'duration_in_traffic' was used in place of 'duration'"
              + (rows.withoutTraffic == 0
                  ? "."
                  : ", but for " + Wording.count(rows.withoutTraffic, "trip") + " without it."));
    }
  }

  private static void walk(JsonCursor in, IntConsumer element, IntConsumer endRow) {
    while (in.nextItem()) {
      if (!in.isObject() || !in.skipTo("elements")) {
        in.fault("A row of the reply must be an object with a list of 'elements'.");
        continue;
      }
      int length = 0;
      if (in.isList()) {
        for (; in.nextItem(); length++) {
          if (in.isObject()) {
            element.accept(length);
          } else {
            in.mustBe("An element", "an object");
          }
        }
      } else {
        in.mustBe("'elements'", "a list");
      }
      in.skipRest();
      endRow.accept(length);
    }
  }

  private double element(int column) {
    double value = Double.NaN;
    double usualTime = Double.NaN;
    String status = "OK";
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("status")) {
        status = in.text();
      } else if (name.equals(measure)) {
        value = value();
      } else if (name.equals("duration") && measure.equals(IN_TRAFFIC)) {
        usualTime = value();
      } else {
        in.skip();
      }
    }
    note(status, column);
    if (!status.equals("OK")) {
      return Matrix.UNREACHABLE;
    }
    if (Double.isNaN(value)) {
      withoutTraffic++;
      value = usualTime;
    }
    if (Double.isNaN(value)) {
      in.fault(
          "This element has no '%s' with a 'value', though its status is OK.".formatted(measure));
    }
    return value;
  }

  private void note(String status, int column) {
    switch (status) {
      case "OK", "ZERO_RESULTS" -> failures.found(matrix.rows.count, column);
      case "NOT_FOUND" -> failures.notFound(matrix.rows.count, column);
      default -> failures.error(Wording.quote(status));
    }
  }

  private double value() {
    if (!in.isObject()) {
      in.skip();
    } else if (in.skipTo("value")) {
      double value = amounts.read(in, measure, "a number");
      in.skipRest();
      return value;
    }
    return Double.NaN;
  }
}
