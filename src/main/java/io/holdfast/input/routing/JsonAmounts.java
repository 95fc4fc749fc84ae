package io.holdfast.input.routing;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.TimeSpans;
import io.holdfast.input.fields.Wording;

/** Reads the times and distances of one JSON document, as numbers or as text. */
public final class JsonAmounts {
  /**
   * Routers subtract the way along the first road from the whole, which can leave a little less
   * than 0.
   */
  private static final double SMALLEST_ROUNDING_ERROR = -10;

  private final boolean fromRouter;
  private long negatives;
  private double lowest;
  private String firstNegative = "";

  public JsonAmounts(boolean fromRouter) {
    this.fromRouter = fromRouter;
  }

  /** A number that is 0 or more; 0 after noting a fault. */
  public double read(JsonCursor in, String what, String wanted) {
    double value = in.isNumber() ? in.number() : in.isText() ? parse(in.text()) : Double.NaN;
    if (Reading.isAmount(value)) {
      return value;
    }
    if (Double.isNaN(value)) {
      in.mustBe("A " + what, wanted);
    } else if (fromRouter && value < 0 && value > SMALLEST_ROUNDING_ERROR && value != -1) {
      // A plain -1 is how some programs write "no route".
      firstNegative = negatives++ == 0 ? in.pointer() : firstNegative;
      lowest = Math.min(lowest, value);
    } else {
      in.fault(Reading.amountFault(what, value));
    }
    return 0;
  }

  /** The same, where null stands for unreachable. */
  double cell(JsonCursor in) {
    return in.isNull()
        ? Matrix.UNREACHABLE
        : read(in, "distance", "a number, or null if it is unreachable");
  }

  /** Adds a list of rows to the matrix. */
  void rows(JsonCursor in, Matrix matrix) {
    String pointer = in.pointer();
    while (in.nextItem()) {
      row(in, matrix, pointer);
    }
  }

  void row(JsonCursor in, Matrix matrix, String pointer) {
    int length = matrix.columns.count;
    if (in.isList()) {
      for (length = 0; in.nextItem(); length++) {
        matrix.add(cell(in));
      }
    } else {
      in.mustBe("A row", "a list of numbers");
    }
    matrix.endRow(length, pointer);
  }

  void warn(Reading reading) {
    if (negatives > 0) {
      reading.warn(
          "negative-as-zero",
          "The routing engine gave %s a little below 0, down to %s, the first at %s. Each was read as 0."
              .formatted(Wording.count(negatives, "value"), Wording.number(lowest), firstNegative));
    }
  }

  private static double parse(String text) {
    String plain = NumberText.ascii(text.strip());
    double number = NumberText.plain(plain);
    return Double.isNaN(number) ? TimeSpans.seconds(plain) : number;
  }
}
