package io.holdfast.input.matrix;

import io.holdfast.input.data.Spellings;
import io.holdfast.input.fields.Field;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a plain rectangle of a matrix that was laid out for the eye, or by R. */
public final class GridRepairs {
  private GridRepairs() {}

  public static NamedTable apply(NamedTable sheet) {
    // The caller may have given columns by their numbers.
    boolean numbered =
        Stream.of(Field.FROM_COLUMN, Field.TO_COLUMN, Field.VALUE_COLUMN)
            .anyMatch(sheet.reading.fields::has);
    return numbered || sheet.table.holdsOnlyData() || sheet.sample.isEmpty()
        ? sheet
        : withoutEmptyColumns(withCorner(withFullRows(sheet)));
  }

  /** The rows of a triangular chart end at its diagonal, each one cell after the row before. */
  private static NamedTable withFullRows(NamedTable sheet) {
    List<Row> rows = sheet.sample;
    int start = rows.get(0).cells().length;
    boolean steps =
        rows.size() >= 2
            && IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cells().length == start + i);
    boolean headed = sheet.first.cells().length >= start + rows.size() - 1;
    if (!steps || !(headed || rows.stream().allMatch(GridRepairs::endsOnDiagonal))) {
      return sheet;
    }
    int[] widest = {sheet.first.cells().length};
    sheet.scan(
        row -> {
          widest[0] = headed ? widest[0] : Math.max(widest[0], row.cells().length);
          return !headed;
        });
    return sheet.reshaped(
        row -> row.rearranged(Math.max(widest[0], row.cells().length), column -> column));
  }

  private static boolean endsOnDiagonal(Row row) {
    return row.cell(row.cells().length - 1).matches("0([.,]0*)?|-");
  }

  /** R's write.table leaves out the cell above the row labels. */
  private static NamedTable withCorner(NamedTable sheet) {
    Row header = sheet.first;
    boolean shifted =
        sheet.hasHeader()
            && !header.cell(0).isEmpty()
            && sheet.sample.size() >= 2
            && sheet.sample.stream().allMatch(row -> row.width() == header.cells().length + 1)
            && sheet.sample.stream().limit(2).allMatch(row -> isInHeader(row.cell(0), header));
    return shifted
        ? sheet.reshaped(
            row ->
                row.line() == header.line()
                    ? row.rearranged(row.cells().length + 1, column -> column - 1)
                    : row)
        : sheet;
  }

  private static boolean isInHeader(String label, Row header) {
    return Arrays.stream(header.cells())
        .map(Spellings::loose)
        .anyMatch(Spellings.loose(label)::equals);
  }

  /**
   * In a grid without labels, an empty column that is not at the left is a site that none reaches.
   */
  private static NamedTable withoutEmptyColumns(NamedTable sheet) {
    var empty = new BitSet();
    empty.set(0, sheet.width());
    keepEmpty(empty, sheet.first);
    sheet.sample.forEach(row -> keepEmpty(empty, row));
    int margin = empty.nextClearBit(0);
    if (!sheet.hasHeader() && !sheet.isText(margin) && !GridShape.repeatsItsLabels(sheet)) {
      boolean inWorkbook = sheet.first.typed() != null;
      boolean besideLabels = sheet.isText(margin + 1) || sheet.first.cell(margin).isEmpty();
      empty.clear(inWorkbook || besideLabels ? margin : 0, sheet.width());
    }
    if (!empty.isEmpty()) {
      sheet.scan(
          row -> {
            keepEmpty(empty, row);
            return !empty.isEmpty();
          });
    }
    if (empty.isEmpty()) {
      return sheet;
    }
    int end = empty.length();
    int[] kept = IntStream.range(0, end).filter(column -> !empty.get(column)).toArray();
    int dropped = end - kept.length;
    return sheet.reshaped(
        row ->
            row.rearranged(
                row.cells().length - empty.get(0, row.cells().length).cardinality(),
                column -> column < kept.length ? kept[column] : column + dropped));
  }

  private static void keepEmpty(BitSet columns, Row row) {
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      columns.set(column, row.cell(column).isEmpty());
    }
  }
}
