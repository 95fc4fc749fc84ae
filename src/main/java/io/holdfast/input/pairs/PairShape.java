package io.holdfast.input.pairs;

import io.holdfast.input.fields.Field;
import io.holdfast.input.matrix.GridShape;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.DistanceCells;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a table with a row for each pair from a grid: by its names, or by how its rows repeat. */
public final class PairShape {
  private static final List<Field> FIELDS =
      List.of(Field.FROM_COLUMN, Field.TO_COLUMN, Field.VALUE_COLUMN);

  private static final int MOST_COLUMNS = 5;
  private static final int FEWEST_TO_JUDGE = 6;

  /** A sample this long may be the trips from just one origin. */
  private static final int LONG_SAMPLE = 100;

  private PairShape() {}

  /** Whether a matrix has a row for each pair, and not for each origin. */
  public static boolean isLongForm(NamedTable sheet) {
    return areNamed(sheet)
        || (sheet.width() == 3
            && sheet.isText(1)
            && !sheet.isText(2)
            && !GridShape.repeatsItsLabels(sheet))
        || repeatsAsPairs(sheet);
  }

  /** Whether the caller or the header names the columns of such a table. */
  public static boolean areNamed(NamedTable sheet) {
    if (FIELDS.stream().anyMatch(sheet.reading.fields::has)) {
      return true;
    }
    if (sheet.width() < 3 || GridShape.repeatsItsLabels(sheet)) {
      return false;
    }
    boolean start = namesEnd(sheet, ColumnNames.FROM);
    boolean end = namesEnd(sheet, ColumnNames.TO);
    boolean value = sheet.where(ValueColumn::isNameOfOne).length == 1;
    return (start && end)
        || ((start || end) && value && sheet.columns().skip(1).anyMatch(sheet::isText));
  }

  /** Whether the header names both ends and a value. */
  public static boolean areAllNamed(NamedTable sheet) {
    return namesEnd(sheet, ColumnNames.FROM)
        && namesEnd(sheet, ColumnNames.TO)
        && sheet.where(ValueColumn::isNameOfOne).length > 0;
  }

  private static boolean namesEnd(NamedTable sheet, Set<String> ends) {
    return sheet.where(name -> ColumnNames.namesEnd(name, ends)).length > 0;
  }

  /** Whether the names are those that graph tools write. */
  public static boolean suggestsEdges(NamedTable sheet) {
    Predicate<String> ofEdges =
        name ->
            ColumnNames.key(name).matches("length|len|u|node1|fromnode|weight|oneway|reversecost")
                || ColumnNames.tokens(name).contains("length");
    return sheet.where(ofEdges).length > 0
        && sheet.where(name -> ColumnNames.key(name).matches("(origin|destination).*")).length == 0;
  }

  /**
   * Whether the first two columns hold labels that repeat, but never as a pair. Distances to two
   * sites do that only by a rare chance, if the rows are nearly all the pairs and come in order.
   */
  private static boolean repeatsAsPairs(NamedTable sheet) {
    List<Row> rows = new ArrayList<>(sheet.sample);
    if (!sheet.hasHeader()) {
      rows.add(0, sheet.first);
    }
    int count = rows.size();
    if (sheet.width() < 3
        || sheet.width() > MOST_COLUMNS
        || count < 4
        || sheet.reading.fields.has(Field.ROW_LABELS)
        || !rows.stream().allMatch(row -> isLabel(row.cell(0)) && isLabel(row.cell(1)))
        || rows.stream().map(row -> List.of(row.cell(0), row.cell(1))).distinct().count() < count) {
      return false;
    }
    Set<String> origins = labels(rows, 0);
    Set<String> destinations = labels(rows, 1);
    if (sheet.isText(0)) {
      return origins.size() < count && (sheet.width() == 3 || destinations.size() < count);
    }
    long pairs = (long) origins.size() * destinations.size();
    long shared = origins.stream().filter(destinations::contains).count();
    boolean grouped = runs(rows, 0) == origins.size() || runs(rows, 1) == destinations.size();
    if (count == sheet.width() || Math.min(origins.size(), destinations.size()) == 1) {
      return count >= LONG_SAMPLE && sheet.width() == 3;
    }
    if (count == pairs || (count >= FEWEST_TO_JUDGE && count == pairs - shared)) {
      return grouped || count >= FEWEST_TO_JUDGE;
    }
    if (grouped && count >= FEWEST_TO_JUDGE && 2L * count >= pairs) {
      return true;
    }
    if (grouped
        && count >= FEWEST_TO_JUDGE
        && 3 * Math.max(origins.size(), destinations.size()) <= 2 * count) {
      throw sheet.reading.fatal(
          Field.FROM_COLUMN.pointer(),
          "It is not clear whether the matrix has a row for each pair, with two ids and a value. If so, give it the header from,to,value, or fromColumn=1 and toColumn=2. If all its columns are distances, give rowLabels=false.");
    }
    return false;
  }

  /** Any text, or a whole number. */
  private static boolean isLabel(String cell) {
    return cell.matches("\\d+(\\.0+)?") || !DistanceCells.isDistance(cell);
  }

  private static Set<String> labels(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
  }

  private static long runs(List<Row> rows, int column) {
    return IntStream.range(0, rows.size())
        .filter(i -> i == 0 || !rows.get(i).cell(column).equals(rows.get(i - 1).cell(column)))
        .count();
  }
}
