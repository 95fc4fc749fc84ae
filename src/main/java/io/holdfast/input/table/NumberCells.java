package io.holdfast.input.table;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Reads the numbers of one table. Most show their own decimal mark. For one like 1,234 the other
 * numbers of its column decide, else those of the other columns in use; failing that, the caller
 * must.
 */
public final class NumberCells {
  private static final int POINT = 1;
  private static final int COMMA = 2;
  private static final int ENOUGH_ROWS = 1000;

  private final NamedTable sheet;
  private final int[] columns;
  private final BitSet degreeColumns = new BitSet();
  private final int stated;

  /** For each column, the decimal marks that its numbers have shown. */
  private final int[] shown;

  /** For each column, the mark by which an ambiguous number was read. */
  private final int[] assumed;

  private int shownAnywhere;
  private boolean surveyed;
  private boolean notedThousands;
  private boolean notedPoint;

  /** Takes the columns that hold numbers. */
  public NumberCells(NamedTable sheet, IntStream columns) {
    this.sheet = sheet;
    this.columns = columns.filter(column -> column >= 0).toArray();
    String word = sheet.reading.fields.word(Field.DECIMAL, "point", "comma");
    stated = word == null ? 0 : word.equals("point") ? POINT : COMMA;
    shown = new int[Arrays.stream(this.columns).max().orElse(0) + 1];
    assumed = new int[shown.length];
  }

  /** Says that a column holds degrees, which never reach the thousands. */
  public void holdsDegrees(int column) {
    degreeColumns.set(column);
  }

  /** The cell's number, or NaN. */
  public double read(Row row, int column) {
    String text = NumberText.ascii(row.cell(column));
    if (row.isTyped(column)) {
      return NumberText.plain(text);
    }
    if (stated != 0) {
      return parse(text, stated);
    }
    if (NumberText.isAmbiguous(text)) {
      return parse(text, markFor(row, column));
    }
    double value = NumberText.plain(text);
    if (Double.isNaN(value) || assumed[column] != 0) {
      int mark = markOf(text);
      if (mark != 0 && assumed[column] != 0 && mark != assumed[column]) {
        throw undecided(
            row, column, "is written with another decimal mark than the numbers before it");
      }
      value = parse(text, mark);
    }
    return value;
  }

  private static double parse(String text, int mark) {
    return NumberText.parse(text, mark == COMMA ? ',' : '.');
  }

  /** The only decimal mark under which the text is a number, or 0. */
  private static int markOf(String text) {
    boolean point = !Double.isNaN(parse(text, POINT));
    boolean comma = !Double.isNaN(parse(text, COMMA));
    return point == comma ? 0 : point ? POINT : COMMA;
  }

  private int markFor(Row row, int column) {
    survey();
    String text = NumberText.ascii(row.cell(column));
    int written = text.indexOf('.') >= 0 ? POINT : COMMA;
    int mark = shown[column] != 0 ? shown[column] : shownAnywhere;
    if (mark == 0 && written == POINT && !sheet.table.isSemicolonSeparated()) {
      mark = POINT;
      if (!sheet.table.isCommaSeparated() && !notedPoint) {
        notedPoint = true;
        sheet.reading.warn(
            "decimal-assumed",
            "The point in %s was read as a decimal point. If it marks thousands, give decimal=comma."
                .formatted(Wording.quote(text)));
      }
    }
    if (mark != POINT && mark != COMMA) {
      throw undecided(row, column, "may have a decimal mark or a thousands mark");
    }
    if (mark != written && !notedThousands) {
      notedThousands = true;
      sheet.reading.warn(
          "thousands-marks",
          "By the file's other numbers, %s on line %d was read as %s. If that is wrong, give 'decimal'."
              .formatted(Wording.quote(text), row.line(), Wording.number(parse(text, mark))));
    }
    assumed[column] = mark;
    return mark;
  }

  private void survey() {
    if (surveyed) {
      return;
    }
    surveyed = true;
    int[] rows = {0};
    sheet.scan(
        row -> {
          for (int column : columns) {
            String text = NumberText.ascii(row.cell(column));
            boolean degrees = degreeColumns.get(column) && NumberText.isAmbiguous(text);
            int mark =
                row.isTyped(column)
                    ? 0
                    : degrees ? (text.indexOf('.') >= 0 ? POINT : COMMA) : markOf(text);
            shown[column] |= mark;
            shownAnywhere |= mark;
          }
          return ++rows[0] < ENOUGH_ROWS || shownAnywhere == 0;
        });
  }

  private InvalidInputException undecided(Row row, int column, String predicate) {
    return sheet.reading.fatal(
        Field.DECIMAL.pointer(),
        "Line %d: %s in column %s %s. Say which is the decimal mark: decimal=point or decimal=comma."
            .formatted(
                row.line(),
                Wording.quote(row.cell(column)),
                Wording.quote(sheet.name(column)),
                predicate));
  }
}
