package io.holdfast.input.workbook;

import org.jspecify.annotations.Nullable;

/**
 * A cell's place, such as B7.
 *
 * @param column from 0
 * @param row from 1
 */
record CellAddress(int column, int row) {
  static final int MOST_COLUMNS = 16_384;

  /** Null if the text is no address on a sheet. */
  static @Nullable CellAddress parse(String text) {
    int column = 0;
    int row = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = Character.toUpperCase(text.charAt(i));
      if (c >= 'A' && c <= 'Z' && row == 0 && column <= MOST_COLUMNS) {
        column = 26 * column + c - 'A' + 1;
      } else if (c >= '0' && c <= '9' && row < Integer.MAX_VALUE / 100) {
        row = 10 * row + c - '0';
      } else if (c != '$') {
        return null;
      }
    }
    return column < 1 || column > MOST_COLUMNS ? null : new CellAddress(column - 1, row);
  }

  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
