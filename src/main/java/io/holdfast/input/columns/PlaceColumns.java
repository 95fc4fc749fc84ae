package io.holdfast.input.columns;

import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The columns that the caller names for a table of points or sites. The points' parameters serve
 * the sites too, where that table has such a column and no parameter of its own.
 */
final class PlaceColumns {
  final DataKind content;
  private final NamedTable sheet;
  private final Fields fields;

  PlaceColumns(NamedTable sheet, DataKind content) {
    this.sheet = sheet;
    this.content = content;
    this.fields = sheet.reading.fields;
  }

  /** The field to recommend for this table. */
  Field fieldFor(Field field) {
    return content == DataKind.SITES ? Objects.requireNonNullElse(field.forSites(), field) : field;
  }

  /** The column that the field names, or -1. */
  int column(Field field) {
    Field own = fieldFor(field);
    if (content == DataKind.POINTS
        || field == Field.ZONE_COLUMN
        || (own != field && fields.has(own))) {
      return sheet.named(own);
    }
    String shared = fields.peek(field);
    return shared == null || sheet.find(shared, own) < 0 ? -1 : sheet.named(field);
  }

  /** The column that the field names, else the one with the usual name, else -1. */
  int columnOr(Field field, Set<String> usual) {
    int column = column(field);
    return column >= 0 ? column : sheet.usual(usual, fieldFor(field));
  }

  int[] coordinateColumns() {
    Field field = Field.COORDINATE_COLUMNS;
    List<String> names = fields.names(field, name -> sheet.find(name, field) >= 0);
    sheet.reading.limits.dimensions().check(names.size(), field.pointer(), "dimensions");
    return names.stream().mapToInt(name -> sheet.require(name, field)).toArray();
  }

  /** The first column with a name such as "name" or "code", or -1. */
  int nameColumn() {
    return ColumnNames.NAME.stream()
        .flatMapToInt(key -> Arrays.stream(sheet.where(name -> ColumnNames.key(name).equals(key))))
        .findFirst()
        .orElse(-1);
  }

  /**
   * The column whose values are the labels of the matrix or the nodes of the network: the likely
   * one if it fits at all, else the one that fits best, else -1.
   */
  int matching(Predicate<String> labels, int likely, IntStream taken) {
    if (likely >= 0 && fits(likely, labels) > 0) {
      return likely;
    }
    Set<Integer> others = new HashSet<>(taken.boxed().toList());
    int best = -1;
    long most = sheet.sample.size() / 2;
    for (int column :
        sheet.columns().limit(200).filter(column -> !others.contains(column)).toArray()) {
      long fits = fits(column, labels);
      if (fits > most) {
        best = column;
        most = fits;
      }
    }
    return best;
  }

  private long fits(int column, Predicate<String> labels) {
    return sheet.sample.stream().map(row -> row.cell(column)).distinct().filter(labels).count();
  }
}
