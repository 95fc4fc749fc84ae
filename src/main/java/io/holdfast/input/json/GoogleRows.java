package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.Matrix;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;

/** Walks the {@code rows[].elements[]} of Google's Distance Matrix reply. */
final class GoogleRows {
  private GoogleRows() {}

  /** Which of {@code duration} and {@code distance} some element has. */
  static Set<String> measures(JsonCursor in) {
    Set<String> found = new HashSet<>();
    walk(
        in,
        () -> {
          for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (name.equals("duration") || name.equals("distance")) {
              found.add(name);
            }
            in.skip();
          }
        },
        length -> {});
    return found;
  }

  /** Adds the rows to the matrix. A pair whose status is not OK is unreachable. */
  static void read(JsonCursor in, String measure, Matrix matrix) {
    String pointer = in.pointer();
    walk(in, () -> matrix.add(element(in, measure)), length -> matrix.endRow(length, pointer));
  }

  private static void walk(JsonCursor in, Runnable element, IntConsumer endRow) {
    while (in.nextItem()) {
      if (!in.isObject() || !in.skipTo("elements")) {
        in.fault("A row of the reply must be an object with a list of 'elements'.");
        continue;
      }
      int length = 0;
      if (in.isList()) {
        for (; in.nextItem(); length++) {
          if (in.isObject()) {
            element.run();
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

  private static double element(JsonCursor in, String measure) {
    double value = Double.NaN;
    boolean found = true;
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("status")) {
        found = in.text().equals("OK");
      } else if (!name.equals(measure) || !in.isObject()) {
        in.skip();
      } else if (in.skipTo("value")) {
        value = JsonDistances.amount(in, measure, "a number");
        in.skipRest();
      }
    }
    if (found && Double.isNaN(value)) {
      in.fault(
          "This element has no '%s' with a 'value', though its status is OK.".formatted(measure));
    }
    return found ? value : Matrix.UNREACHABLE;
  }
}
