package io.holdfast.input.pairs;

import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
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
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each trip or edge: from, to and a value. */
final class PairColumns {
  final int from;
  final int to;
  final int value;
  final NumberCells numbers;
  private final NamedTable sheet;
  private final DataKind content;
  private final DistanceCells cells;
  private int count;

  /** Takes the other columns whose numbers will be read. */
  PairColumns(NamedTable sheet, DataKind content, List<Integer> others) {
    this.sheet = sheet;
    this.content = content;
    int start = end(Field.FROM_COLUMN, ColumnNames.FROM);
    int end = end(Field.TO_COLUMN, ColumnNames.TO);
    int amount = ValueColumn.find(sheet, content);
    if (start == end && start >= 0) {
      // The caller has named one end's column for the other end.
      start = sheet.reading.fields.has(Field.FROM_COLUMN) ? start : -1;
      end = start < 0 ? end : -1;
    }
    List<Integer> left = new ArrayList<>(sheet.columns().boxed().toList());
    left.removeAll(List.of(start, end, amount));
    left.removeAll(others);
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
    numbers =
        new NumberCells(
            sheet,
            IntStream.concat(IntStream.of(value), others.stream().mapToInt(column -> column)));
    cells = new DistanceCells(sheet, numbers);
    sheet.reading.used(content, "from", sheet.name(from));
    sheet.reading.used(content, "to", sheet.name(to));
    sheet.reading.used(content, "value", sheet.name(value));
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

  @Nullable String unit() {
    return cells.unit(value);
  }

  /** The distance in a column of the current row, which is a number column. */
  double distance(Row row, int column) {
    return cells.read(row, column, this::pointer);
  }

  /** Notes a fault of the current row. */
  void fault(Row row, String detail) {
    sheet.reading.fault(pointer(), "Line " + row.line() + ": " + detail);
  }

  private String pointer() {
    return content.pointer() + "/" + count;
  }

  /** Shows each row that has both its ends to the reader. */
  void read(Consumer<Row> reader) {
    sheet.read(
        row -> !row.cell(from).isEmpty() && !row.cell(to).isEmpty(),
        row -> {
          String fault = sheet.overflow(row);
          if (fault == null && (row.cell(from).isEmpty() || row.cell(to).isEmpty())) {
            fault = "One of its two ends is blank. Fill it in, or remove the row.";
          }
          if (fault == null) {
            reader.accept(row);
          } else {
            fault(row, fault);
          }
          count++;
        });
  }
}
