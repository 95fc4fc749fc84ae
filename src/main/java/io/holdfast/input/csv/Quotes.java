package io.holdfast.input.csv;

import io.holdfast.input.fields.NumberText;
import io.holdfast.input.table.Row;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Tells a quote that encloses a cell from one that is only a character. Spreadsheets quote the
 * cells of tab-separated files; databases and gazetteers do not, and leave a name such as "Old Mill
 * as it is.
 */
final class Quotes {
  private Quotes() {}

  /**
   * Whether some quote opens a cell without closing it, while that row and the next are as wide as
   * the one before. A quoted tab would have made the row wider, and a quoted line end narrower.
   */
  static boolean areCharacters(CsvTable unquoted) {
    if (!unquoted.hasQuote()) {
      return false;
    }
    var survey = new Survey();
    unquoted.scanAsWritten(survey);
    return survey.hasStray && survey.isEven;
  }

  private static final class Survey implements Predicate<Row> {
    boolean hasStray;
    boolean isEven = true;
    private int widthBefore;
    private boolean strayBefore;

    @Override
    public boolean test(Row row) {
      boolean stray =
          Arrays.stream(row.cells()).anyMatch(cell -> cell.startsWith("\"") && !isWrapped(cell));
      if ((stray || strayBefore) && widthBefore > 0) {
        isEven = row.cells().length == widthBefore;
      }
      hasStray |= stray;
      strayBefore = stray;
      widthBefore = row.cells().length;
      return isEven;
    }
  }

  private static boolean isWrapped(String cell) {
    return cell.length() > 1
        && cell.startsWith("\"")
        && cell.endsWith("\"")
        && inside(cell).replace("\"\"", "").indexOf('"') < 0;
  }

  private static String inside(String cell) {
    return cell.substring(1, cell.length() - 1);
  }

  /** The row without the quotes that enclose whole cells. */
  static Row unwrap(Row row) {
    return new Row(
        row.line(),
        Arrays.stream(row.cells())
            .map(cell -> isWrapped(cell) ? Row.trim(inside(cell).replace("\"\"", "\"")) : cell)
            .toArray(String[]::new),
        null);
  }

  /** Whether a quoted cell has a line end, and numbers between delimiters as rows have them. */
  static boolean holdsRows(String cell, char delimiter) {
    if (delimiter == ' ' || (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0)) {
      return false;
    }
    return Arrays.stream(cell.split("[\\r\\n]|" + Pattern.quote("" + delimiter), 100))
            .filter(piece -> !piece.startsWith(" ") && NumberText.isNumber(piece))
            .count()
        >= 2;
  }
}
