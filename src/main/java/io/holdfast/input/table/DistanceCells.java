package io.holdfast.input.table;

import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a table's distances, among them the words that stand for none. */
public final class DistanceCells {
  private static final Set<String> BLANKS =
      Set.of("", "-", "--", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none");
  private static final Set<String> INFINITIES =
      Set.of("inf", "+inf", "infinity", "∞", "unreachable");

  private final NamedTable sheet;
  private final NumberCells numbers;

  public DistanceCells(NamedTable sheet, NumberCells numbers) {
    this.sheet = sheet;
    this.numbers = numbers;
  }

  public static boolean isBlank(String cell) {
    return BLANKS.contains(Wording.lower(cell));
  }

  /** Whether the cell can stand among distances, and so is no label. */
  public static boolean isDistance(String cell) {
    return isBlank(cell) || INFINITIES.contains(Wording.lower(cell)) || NumberText.isNumber(cell);
  }

  /** The distance, {@link Matrix#BLANK} or {@link Matrix#UNREACHABLE}; 0 after noting a fault. */
  public double read(Row row, int column, Supplier<String> pointer) {
    double value = numbers.read(row, column);
    if (Reading.isAmount(value)) {
      return value;
    }
    String cell = row.cell(column);
    if (isBlank(cell)) {
      return Matrix.BLANK;
    }
    if (INFINITIES.contains(Wording.lower(cell))) {
      return Matrix.UNREACHABLE;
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
}
