package io.holdfast.input.table;

import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.TimeSpans;
import io.holdfast.input.fields.Wording;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a table's distances, among them spans of time and the words that stand for none. */
public final class DistanceCells {
  private static final Set<String> BLANKS =
      Set.of("", "-", "--", "–", "—", "na", "n/a", "#n/a", "nan", "null", "<null>", "\\n", "none");
  private static final Set<String> INFINITIES =
      Set.of("inf", "+inf", "infinity", "∞", "unreachable");

  private final NamedTable sheet;
  private final NumberCells numbers;
  private boolean hasSpans;
  private boolean hasPlainNumbers;

  /** The seconds in a unit of the second part of a span such as 12:30; 0 until one has come. */
  private int shortSpanUnit;

  public DistanceCells(NamedTable sheet, NumberCells numbers) {
    this.sheet = sheet;
    this.numbers = numbers;
  }

  public static boolean isBlank(String cell) {
    return BLANKS.contains(Wording.lower(cell));
  }

  /** Whether the cell can stand among distances, and so is no label. */
  public static boolean isDistance(String cell) {
    return isBlank(cell)
        || INFINITIES.contains(Wording.lower(cell))
        || NumberText.isNumber(cell)
        || TimeSpans.isSpan(cell);
  }

  /** The distance, {@link Matrix#BLANK} or {@link Matrix#UNREACHABLE}; 0 after noting a fault. */
  public double read(Row row, int column, Supplier<String> pointer) {
    double value = numbers.read(row, column);
    if (Reading.isAmount(value)) {
      hasPlainNumbers |= value > 0;
      return unmixed(value, row, column, pointer);
    }
    String cell = row.cell(column);
    if (isBlank(cell)) {
      return Matrix.BLANK;
    }
    if (INFINITIES.contains(Wording.lower(cell))) {
      return Matrix.UNREACHABLE;
    }
    double seconds = seconds(NumberText.ascii(cell), column);
    if (Reading.isAmount(seconds)) {
      hasSpans = true;
      return unmixed(seconds, row, column, pointer);
    }
    sheet.reading.fault(
        pointer.get(),
        Double.isNaN(value)
            ? "Line %d: %s".formatted(row.line(), sheet.noNumber(row, column))
            : "Line %d, column %s: %s"
                .formatted(
                    row.line(),
                    Wording.quote(sheet.name(column)),
                    Reading.amountFault("distance", value)));
    return 0;
  }

  /** The unit of what has been read from this column, if its cells or its name tell it. */
  public @Nullable String unit(int column) {
    return hasSpans ? "s" : ColumnNames.unit(sheet.nameWithUnit(column));
  }

  public boolean hasSpans() {
    return hasSpans;
  }

  private double unmixed(double value, Row row, int column, Supplier<String> pointer) {
    if (hasSpans && hasPlainNumbers) {
      throw sheet.reading.fatal(
          pointer.get(),
          "Line %d, column %s: With %s the table has both spans of time and plain numbers, whose unit is not known. Write all in one way."
              .formatted(
                  row.line(), Wording.quote(sheet.name(column)), Wording.quote(row.cell(column))));
    }
    return value;
  }

  private double seconds(String cell, int column) {
    double sixtieths = TimeSpans.sixtieths(cell);
    if (Double.isNaN(sixtieths)) {
      return TimeSpans.seconds(cell);
    }
    shortSpanUnit = shortSpanUnit > 0 ? shortSpanUnit : unitOfShortSpans(cell, column);
    return sixtieths * shortSpanUnit;
  }

  /**
   * Spreadsheets take 12:30 for hours and minutes, and so does this unless the table shows
   * otherwise.
   */
  private int unitOfShortSpans(String example, int column) {
    String heading = Wording.lower(sheet.first.cell(0) + " " + sheet.nameWithUnit(column));
    if (heading.contains("m:s") || heading.contains("h:m")) {
      return heading.contains("m:s") ? 1 : 60;
    }
    boolean inMinutes =
        sheet.sample.stream()
            .map(row -> row.cell(column))
            .anyMatch(
                cell ->
                    !Double.isNaN(TimeSpans.seconds(cell)) || TimeSpans.sixtieths(cell) >= 24 * 60);
    sheet.reading.warn(
        "time-assumed",
        "Times such as %s were read as %s. To be sure, write them as h:mm:ss, or put (h:mm) or (mm:ss) in the header."
            .formatted(
                Wording.quote(example), inMinutes ? "minutes and seconds" : "hours and minutes"));
    return inMinutes ? 1 : 60;
  }
}
