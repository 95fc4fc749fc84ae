package io.holdfast.input.matrix;

import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Measure;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.DistanceCells;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.NumberCells;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each trip or edge: from, to and a value. */
public final class PairColumns {
  private static final List<Field> FIELDS =
      List.of(Field.FROM_COLUMN, Field.TO_COLUMN, Field.VALUE_COLUMN);

  /** Takes each sound row. The value may be {@link Matrix#BLANK} or {@link Matrix#UNREACHABLE}. */
  public interface Reader {
    void pair(Row row, Supplier<String> pointer, String from, String to, double value);
  }

  public final NumberCells numbers;
  private final NamedTable sheet;
  private final DataKind content;
  private final int from;
  private final int to;
  private final int value;
  private int count;

  /** Takes a column of weights, or -1. */
  public PairColumns(NamedTable sheet, DataKind content, int weight) {
    this.sheet = sheet;
    this.content = content;
    int start = end(Field.FROM_COLUMN, ColumnNames.FROM);
    int end = end(Field.TO_COLUMN, ColumnNames.TO);
    int amount = valueColumn();
    if (start == end && start >= 0) {
      // The caller has named one end's column for the other end.
      start = sheet.reading.fields.has(Field.FROM_COLUMN) ? start : -1;
      end = start < 0 ? end : -1;
    }
    List<Integer> left = new ArrayList<>(sheet.columns().boxed().toList());
    left.removeAll(List.of(start, end, amount, weight));
    long missing = IntStream.of(start, end, amount).filter(column -> column < 0).count();
    if (left.size() > missing && amount >= 0) {
      left.removeIf(sheet::isNumeric);
    }
    if (missing > 0 && left.size() != missing) {
      throw sheet.reading.fatal(
          content.pointer(),
          "It is not clear which columns of '%s' hold the two ends and the value. Name them in fromColumn, toColumn and valueColumn. The columns are: %s."
              .formatted(content.key(), Wording.list(sheet.names())));
    }
    from = start >= 0 ? start : left.remove(0);
    to = end >= 0 ? end : left.remove(0);
    value = amount >= 0 ? amount : left.remove(0);
    numbers = new NumberCells(sheet, IntStream.of(value, weight));
    sheet.reading.used(content, "from", sheet.name(from));
    sheet.reading.used(content, "to", sheet.name(to));
    sheet.reading.used(content, "value", sheet.name(value));
  }

  /** Whether a matrix has a row for each pair, and not for each origin. */
  public static boolean isLongForm(NamedTable sheet) {
    return areNamed(sheet) || (sheet.width() == 3 && sheet.isText(1) && sheet.isNumeric(2));
  }

  /** Whether the caller or the header names the columns of such a table. */
  public static boolean areNamed(NamedTable sheet) {
    if (FIELDS.stream().anyMatch(sheet.reading.fields::has)) {
      return true;
    }
    if (sheet.width() < 3 || GridShape.repeatsItsLabels(sheet)) {
      return false;
    }
    boolean start = sheet.where(name -> ColumnNames.namesEnd(name, ColumnNames.FROM)).length > 0;
    boolean end = sheet.where(name -> ColumnNames.namesEnd(name, ColumnNames.TO)).length > 0;
    boolean value = sheet.where(PairColumns::namesValue).length == 1;
    return (start && end)
        || ((start || end) && value && sheet.columns().skip(1).anyMatch(sheet::isText));
  }

  /** Whether the names are those that graph tools write. */
  public static boolean suggestEdges(NamedTable sheet) {
    return sheet.where(
                    name ->
                        ColumnNames.key(name).matches("length|len|u|node1|fromnode|weight")
                            || ColumnNames.tokens(name).contains("length"))
                .length
            > 0
        && sheet.where(name -> ColumnNames.key(name).matches("(origin|destination).*")).length == 0;
  }

  private static boolean namesValue(String name) {
    return ColumnNames.hasToken(name, ColumnNames.TIME)
        || ColumnNames.hasToken(name, ColumnNames.DISTANCE)
        || ColumnNames.hasToken(name, ColumnNames.VALUE);
  }

  /** Of several columns for one end, such as its id and its name, the first counts. */
  private int end(Field field, Set<String> names) {
    int named = sheet.named(field);
    return named >= 0
        ? named
        : Arrays.stream(sheet.where(name -> ColumnNames.namesEnd(name, names)))
            .findFirst()
            .orElse(-1);
  }

  private int valueColumn() {
    int named = sheet.named(Field.VALUE_COLUMN);
    if (named >= 0) {
      return named;
    }
    int[] times = sheet.where(name -> ColumnNames.hasToken(name, ColumnNames.TIME));
    int[] distances = sheet.where(name -> ColumnNames.hasToken(name, ColumnNames.DISTANCE));
    if (times.length + distances.length > 0) {
      Measure measure =
          Measure.choose(times.length > 0, distances.length > 0, content, sheet.reading);
      return sheet.single(measure == Measure.TIME ? times : distances, Field.VALUE_COLUMN);
    }
    // Graph tools call an edge's length its weight.
    return sheet.single(
        sheet.where(
            name ->
                ColumnNames.hasToken(name, ColumnNames.VALUE)
                    || (content == DataKind.EDGES && ColumnNames.key(name).equals("weight"))),
        Field.VALUE_COLUMN);
  }

  public @Nullable String unit() {
    return ColumnNames.unit(sheet.name(value));
  }

  public void read(Reader reader) {
    Supplier<String> pointer = () -> content.pointer() + "/" + count;
    var cells = new DistanceCells(sheet, numbers);
    sheet.read(
        row -> !row.cell(from).isEmpty() && !row.cell(to).isEmpty(),
        row -> {
          String fault = sheet.overflow(row);
          if (fault == null && (row.cell(from).isEmpty() || row.cell(to).isEmpty())) {
            fault = "One of its two ends is blank. Fill it in, or remove the row.";
          }
          if (fault == null) {
            reader.pair(
                row, pointer, row.cell(from), row.cell(to), cells.read(row, value, pointer));
          } else {
            sheet.reading.fault(pointer.get(), "Line " + row.line() + ": " + fault);
          }
          count++;
        });
  }
}
