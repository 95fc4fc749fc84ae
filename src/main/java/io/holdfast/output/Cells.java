package io.holdfast.output;

import java.util.regex.Pattern;
import tools.jackson.core.io.NumberOutput;

/** Turns values into the cells of a spreadsheet. */
final class Cells {
  /** What starts a formula. East Asian spreadsheets take the full-width signs too. */
  private static final String FORMULA_SIGNS = "=+-@＝＋－＠";

  /** Where a spreadsheet that expects another delimiter, or ignores quotes, starts a new cell. */
  private static final String CELL_BREAKS = ";\t\r\n";

  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private Cells() {}

  /** The text, with an apostrophe wherever a spreadsheet could start to read a formula. */
  static String text(String text) {
    if (!hasFormulaSign(text) || NEGATIVE_NUMBER.matcher(text).matches()) {
      return text;
    }
    var safe = new StringBuilder();
    int cellStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (cellStart >= 0 && FORMULA_SIGNS.indexOf(next) >= 0) {
        safe.insert(cellStart, '\'');
      }
      safe.append(next);
      if (CELL_BREAKS.indexOf(next) >= 0) {
        cellStart = safe.length();
      } else if (!mayBeSkipped(next)) {
        cellStart = -1;
      }
    }
    // A leading tab or line end has hidden the sign behind it from some spreadsheets' own checks.
    return CELL_BREAKS.indexOf(text.charAt(0)) >= 0 ? "'" + safe : safe.toString();
  }

  private static boolean hasFormulaSign(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (FORMULA_SIGNS.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayBeSkipped(char next) {
    return next == '"'
        || Character.isSpaceChar(next)
        || Character.isISOControl(next)
        || Character.getType(next) == Character.FORMAT;
  }

  /** The shortest digits that read back as this number; nothing if it is infinite. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
  }
}
