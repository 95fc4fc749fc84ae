package io.holdfast.input.matrix;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.data.IdColumns;
import io.holdfast.input.data.Spellings;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.DistanceCells;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a matrix has its labels.
 *
 * @param header whether the first row holds labels
 * @param labelColumn the column of the rows' labels, or -1
 */
public record GridShape(boolean header, int labelColumn) {
  private static final Set<String> CORNERS =
      Set.of(
          "",
          "id",
          "name",
          "label",
          "index",
          "region",
          "fromto",
          "origindestination",
          "od",
          "unnamed0");

  private static final Set<String> DESCRIPTIONS =
      Set.of("address", "description", "state", "country", "county", "district", "type", "zone");

  /** Whether some column has the header's labels, as in a labelled square matrix. */
  public static boolean repeatsItsLabels(NamedTable sheet) {
    return repeatingColumn(sheet) >= 0;
  }

  /** One of the first columns or the last, if it has the header's labels; else -1. */
  private static int repeatingColumn(NamedTable sheet) {
    // Under a named corner, X1 and X2 are coordinates and not R's spelling of 1 and 2.
    UnaryOperator<String> plain =
        sheet.first.cell(0).isEmpty() ? Spellings::loose : Spellings::fold;
    Set<String> labels = Arrays.stream(sheet.first.cells()).map(plain).collect(Collectors.toSet());
    for (int column : new int[] {0, 1, 2, sheet.width() - 1}) {
      String name = sheet.first.cell(column);
      if (NumberText.isNumber(name) || !(column == 0 || sheet.isText(column) || namesCodes(name))) {
        continue;
      }
      long repeated =
          sheet.sample.stream()
              .map(row -> row.cell(column))
              .filter(cell -> !cell.isEmpty())
              .map(plain)
              .distinct()
              .filter(labels::contains)
              .count();
      if (repeated >= 2 && 2 * repeated > sheet.sample.size()) {
        return column;
      }
    }
    return -1;
  }

  /** Whether a column of this name holds ids even if they are numbers. "Station" may be a place. */
  static boolean namesCodes(String name) {
    return ColumnNames.key(name).matches("id|code")
        || IdColumns.rank(name) >= IdColumns.FIRST_ID_LIKE;
  }

  /** Whether a column of this name tells which place a row is, if it holds text. */
  static boolean describesRows(String name) {
    String key = ColumnNames.key(name);
    return (!key.isEmpty() && CORNERS.contains(key))
        || DESCRIPTIONS.contains(key)
        || ColumnNames.namesEnd(name, ColumnNames.FROM)
        || IdColumns.rank(name) >= 0;
  }

  /**
   * Whether the rows are as many as the columns, three or more, with nothing from each place to
   * itself.
   */
  public static boolean hasEmptyDiagonal(NamedTable sheet) {
    List<Row> rows = new ArrayList<>(sheet.sample);
    if (!sheet.hasHeader()) {
      rows.add(0, sheet.first);
    }
    return rows.size() >= 3
        && rows.size() <= sheet.first.cells().length
        && IntStream.range(0, rows.size())
            .mapToObj(i -> rows.get(i).cell(i))
            .allMatch(
                cell ->
                    DistanceCells.isBlank(cell) || NumberText.plain(cell.replace(',', '.')) == 0)
        && countRows(sheet) == sheet.first.cells().length + (sheet.hasHeader() ? 1 : 0);
  }

  static GridShape of(NamedTable sheet) {
    Boolean header = sheet.statedHeader();
    Boolean rowLabels = sheet.reading.fields.flag(Field.ROW_LABELS);
    String corner = sheet.first.cell(0);
    boolean textAbove =
        Arrays.stream(sheet.first.cells())
            .skip(1)
            .anyMatch(cell -> !DistanceCells.isDistance(cell));
    boolean textLeft = sheet.isText(0);
    boolean marked =
        !NumberText.isNumber(corner)
            && (CORNERS.contains(ColumnNames.key(corner))
                || ColumnNames.namesEnd(corner, ColumnNames.FROM)
                || namesCodes(corner)
                || corner.matches(".*[/\\\\].*"));
    if (!textAbove
        && !textLeft
        && DistanceCells.isDistance(corner)
        && (!marked || cornerIsOnBlankDiagonal(sheet))) {
      boolean counted = Objects.requireNonNullElseGet(header, () -> countsColumns(sheet));
      return new GridShape(
          counted, Objects.requireNonNullElse(rowLabels, counted && marked) ? 0 : -1);
    }
    if (header == null) {
      header =
          textAbove
              || marked
              || repeatsItsLabels(sheet)
              || !isSquare(sheet, 1, 0, "header", "the first row");
    }
    if (rowLabels == null) {
      rowLabels =
          textLeft
              || marked
              || !header
              || repeatsItsLabels(sheet)
              || !isSquare(sheet, 0, 1, "rowLabels", "the first column");
    }
    return new GridShape(header, rowLabels ? Math.max(0, repeatingColumn(sheet)) : -1);
  }

  /**
   * Numbers on the edge of a table are distances if that makes it square; otherwise the caller must
   * say.
   */
  private static boolean isSquare(
      NamedTable sheet, int labelColumns, int labelRows, String field, String edge) {
    long rows = countRows(sheet);
    if (rows - labelRows != sheet.width() - labelColumns) {
      throw unclear(sheet, field, edge);
    }
    return true;
  }

  /**
   * A blank corner stands above the labels, unless the whole diagonal of a square table is blank.
   */
  private static boolean cornerIsOnBlankDiagonal(NamedTable sheet) {
    List<Row> rows = sheet.sample;
    if (countRows(sheet) != sheet.first.cells().length
        || !IntStream.range(0, rows.size())
            .allMatch(i -> DistanceCells.isBlank(rows.get(i).cell(i + 1)))) {
      return false;
    }
    if (sheet.statedHeader() == null && repeatsItsLabels(sheet)) {
      throw unclear(sheet, "header", "the first row and column");
    }
    return true;
  }

  private static InvalidInputException unclear(NamedTable sheet, String field, String edge) {
    return sheet.reading.fatal(
        "/" + field,
        "It is not clear whether the numbers in %s of the matrix are labels or distances. Give %s=true if they are labels, or %2$s=false."
            .formatted(edge, field));
  }

  /**
   * Whether the first row only numbers the columns, as data frames do. Such numbers could also be
   * distances, so the rest of the table must show which.
   */
  private static boolean countsColumns(NamedTable sheet) {
    int width = sheet.width();
    int base = sheet.first.cell(0).equals("0") ? 0 : 1;
    if (width < 2
        || sheet.sample.isEmpty()
        || !sheet
            .columns()
            .allMatch(column -> sheet.first.cell(column).equals(Integer.toString(column + base)))) {
      return false;
    }
    long rows = countRows(sheet);
    if (rows == width && hasEmptyDiagonal(sheet)) {
      return false;
    }
    // A data frame writes 2.0 where its other distances have decimals.
    boolean aboveDecimals =
        sheet.sample.stream()
            .flatMap(row -> Arrays.stream(row.cells()))
            .allMatch(cell -> cell.contains(".") || !NumberText.isNumber(cell));
    if ((width > 2 && rows == width + 1) || (base == 0 && aboveDecimals)) {
      sheet.reading.warn(
          "header-assumed",
          "The first row of the matrix only counts its columns, and was read as their labels. If it holds distances, give header=false.");
      return true;
    }
    if (width > 2 && base == 0 && !liesOnLine(sheet)) {
      throw unclear(sheet, "header", "the first row");
    }
    if (width > 2) {
      sheet.reading.warn(
          "header-assumed",
          "The first row of the matrix was read as distances, though it counts its columns. If it holds labels, give header=true.");
    }
    return false;
  }

  /** Whether the second row too is that of a place among sites one apart on a line. */
  private static boolean liesOnLine(NamedTable sheet) {
    Row second = sheet.sample.get(0);
    return IntStream.range(1, sheet.width())
        .allMatch(
            column ->
                Math.abs(
                        NumberText.plain(second.cell(column))
                            - NumberText.plain(second.cell(column - 1)))
                    <= 1);
  }

  /** The rows from the first on, the header among them. */
  private static long countRows(NamedTable sheet) {
    long[] rows = {0};
    sheet.table.scan(
        row -> {
          rows[0] += row.line() >= sheet.first.line() ? 1 : 0;
          return true;
        });
    return rows[0];
  }
}
