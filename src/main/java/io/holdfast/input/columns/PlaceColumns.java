package io.holdfast.input.columns;

import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.table.NamedTable;
import java.util.List;
import java.util.Objects;
import java.util.Set;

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
}
