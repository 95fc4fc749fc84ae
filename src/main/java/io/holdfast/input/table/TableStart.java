package io.holdfast.input.table;

import io.holdfast.input.fields.Degrees;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.NumberText;
import java.util.Arrays;
import java.util.List;

/** Finds where a table starts under its title lines, and whether it has a header. */
public final class TableStart {
  public static final int MOST_TITLE_ROWS = 30;

  private TableStart() {}

  /** The row with the most known names before any data; else the first that is no sparse text. */
  static int find(List<Row> head, Fields fields) {
    int width =
        head.stream().mapToInt(Row::filled).sorted().skip(head.size() / 2).findFirst().orElse(0);
    int start = 0;
    while (start < Math.min(head.size() - 1, MOST_TITLE_ROWS)
        && isTitle(head.get(start), head.get(start + 1), width)) {
      start++;
    }
    int most = 1;
    for (int i = 0;
        i < Math.min(head.size(), MOST_TITLE_ROWS)
            && (i <= start || !isData(head.get(i - 1), width));
        i++) {
      Row row = head.get(i);
      boolean unitsOfHeader = i == start + 1 && UnitRows.isOnlyUnits(row);
      int known = isHeader(row, fields) && !unitsOfHeader ? ColumnNames.known(row, fields) : 0;
      if (known > most) {
        most = known;
        start = i;
      }
    }
    return start;
  }

  /**
   * A header has no numbers, or has them beside known names. Single letters may be a network's
   * nodes.
   */
  static boolean isHeader(Row row, Fields fields) {
    List<String> words =
        Arrays.stream(row.cells())
            .filter(cell -> !NumberText.isNumber(cell) && Degrees.parse(cell) == null)
            .toList();
    return words.size() == row.cells().length
        || (ColumnNames.known(row, fields) >= 2
            && (row.width() > 3 || words.stream().anyMatch(word -> word.length() > 1)));
  }

  private static boolean isTitle(Row row, Row next, int width) {
    boolean labelsBesideCorner =
        row.cell(0).isEmpty() && row.filled() == row.width() - 1 && row.width() >= next.width();
    boolean sparse = row.filled() == 1 ? width > 1 : row.filled() == 2 && width > 3;
    boolean comment = row.cell(0).startsWith("#") && row.filled() < width;
    boolean topOfTriangle = row.filled() == 2 && row.cell(1).matches("0|-") && next.filled() == 3;
    return !labelsBesideCorner
        && !topOfTriangle
        && (comment || (sparse && !NumberText.isNumber(row.firstText())));
  }

  /** Whether the row has numbers as data has them, in a table of about this width. */
  public static boolean isData(Row row, int width) {
    long numbers = Arrays.stream(row.cells()).filter(NumberText::isNumber).count();
    return numbers >= 2 || (numbers == 1 && row.filled() >= Math.max(3, width));
  }
}
