package io.holdfast.input.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table, with its cells trimmed.
 *
 * @param line where it starts in its file, from 1
 * @param typed the cells that a workbook stores as numbers, whose point is a decimal point; null in
 *     a text file
 */
public record Row(int line, String[] cells, @Nullable BitSet typed) {
  /** Stands for a formula that was saved without its value. */
  public static final String NO_SAVED_VALUE = "#FORMULA";

  /** The cell; empty past the row's end. */
  public String cell(int column) {
    return column < cells.length ? cells[column] : "";
  }

  public boolean isTyped(int column) {
    return typed != null && typed.get(column);
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return width;
  }

  /** The first cell that is not empty. */
  String firstText() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  public int filled() {
    return (int) Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count();
  }

  /** A row of so many cells, each taken from some column of this one, or from -1 for a blank. */
  public Row rearranged(int length, IntUnaryOperator sourceOfColumn) {
    String[] moved = new String[length];
    var numbers = new BitSet();
    for (int column = 0; column < length; column++) {
      int source = sourceOfColumn.applyAsInt(column);
      moved[column] = source < 0 ? "" : cell(source);
      numbers.set(column, source >= 0 && isTyped(source));
    }
    return new Row(line, moved, typed == null ? null : numbers);
  }

  /** About how many bytes it takes. */
  long weight() {
    return Arrays.stream(cells).mapToLong(cell -> 48 + cell.length()).sum();
  }

  /** Removes spaces of all kinds, byte-order marks and DOS's end-of-file mark from both ends. */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > 0x7f && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }
}
