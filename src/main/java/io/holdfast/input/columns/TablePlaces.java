package io.holdfast.input.columns;

import io.holdfast.engine.model.Objective;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.columns.PositionColumns.Kind;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Degrees;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.geography.DataSources;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.NumberCells;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads points or sites from a table, one from each row. */
final class TablePlaces {
  private final NamedTable sheet;
  private final Reading reading;
  private final PlaceList places;
  private final PositionColumns position;
  private final boolean needsPosition;
  private final boolean inDegrees;
  private final @Nullable GeometryCell geometry;
  private final List<DegreeColumn> angles = new ArrayList<>();
  private final NumberCells numbers;
  private final double[] values;
  private final AttributeColumns attributes;
  private final IdColumn ids;

  private TablePlaces(NamedTable sheet, DataKind content, DataSources data) {
    this.sheet = sheet;
    reading = sheet.reading;
    places = new PlaceList(content, content.pointer(), reading);
    var named = new PlaceColumns(sheet, content);
    needsPosition = !data.has(DataKind.MATRIX) && !data.has(DataKind.EDGES);
    position = PositionColumns.find(sheet, named, needsPosition);
    int[] columns = position.columns();
    inDegrees =
        position.kind() == Kind.DEGREES
            || (position.kind() == Kind.PLANE
                && "haversine".equalsIgnoreCase(reading.fields.peek(Field.METRIC)));
    geometry =
        position.kind() == Kind.GEOMETRY ? new GeometryCell(sheet, columns[0], places) : null;
    values = new double[columns.length];
    attributes = new AttributeColumns(sheet, named, places, data.has(DataKind.SITES));
    numbers = new NumberCells(sheet, numberColumns());
    for (int axis = 0; inDegrees && axis < columns.length; axis++) {
      numbers.holdsDegrees(columns[axis]);
      angles.add(new DegreeColumn(sheet, columns[axis], axis == 1, places));
    }
    ids =
        new IdColumn(
            sheet,
            named,
            places,
            data.labels(),
            numberColumns().boxed().collect(Collectors.toSet()));
  }

  static PlaceList read(NamedTable sheet, DataKind content, DataSources data) {
    var reader = new TablePlaces(sheet, content, data);
    sheet.read(reader::hasData, reader::row);
    reader.ids.finish(
        reader.listedIds(data.has(DataKind.SITES)), again -> sheet.read(reader::hasData, again));
    reader.report(content, data);
    return reader.places.finish();
  }

  private IntStream numberColumns() {
    return IntStream.concat(Arrays.stream(position.columns()), attributes.numberColumns());
  }

  /** The ids of these places that the request lists. */
  private List<String> listedIds(boolean hasSites) {
    if (places.content == DataKind.POINTS && hasSites) {
      return List.of();
    }
    return Stream.of(Field.CENTERS, Field.START, Field.REQUIRED, Field.FORBIDDEN)
        .flatMap(field -> reading.fields.peekNames(field).stream())
        .toList();
  }

  private boolean hasData(Row row) {
    int[] columns = position.columns();
    if (columns.length == 0) {
      return row.cells().length > 1 || sheet.first.cells().length == 1;
    }
    String last = row.cell(columns[columns.length - 1]);
    return !last.isEmpty()
        && (!Character.isLetter(last.charAt(0)) || geometry != null || Degrees.parse(last) != null);
  }

  private void row(Row row) {
    places.next(row.line());
    ids.read(row);
    String overflow = sheet.overflow(row);
    if (overflow != null) {
      places.fault("", overflow);
      return;
    }
    if (needsPosition
        || Arrays.stream(position.columns()).anyMatch(column -> !row.cell(column).isEmpty())) {
      position(row);
    }
    attributes.read(row, numbers);
  }

  private void position(Row row) {
    if (geometry != null) {
      geometry.read(row);
      return;
    }
    int[] columns = position.columns();
    for (int axis = 0; axis < columns.length; axis++) {
      values[axis] = inDegrees ? angles.get(axis).read(row) : number(row, columns[axis]);
      if (Double.isNaN(values[axis])) {
        return;
      }
    }
    places.position(
        values,
        values.length,
        inDegrees ? Form.DEGREES : position.kind() == Kind.PLANE ? Form.PLANE : Form.PLAIN);
  }

  /** The cell's number, or NaN after noting a fault. */
  private double number(Row row, int column) {
    double value = numbers.read(row, column);
    if (Double.isNaN(value)) {
      places.fault("", sheet.noNumber(row, column));
    }
    return value;
  }

  private void report(DataKind content, DataSources data) {

    position.report(sheet, content);
    int[] amounts = sheet.where(name -> ColumnNames.AMOUNT.contains(ColumnNames.key(name)));
    if (content == DataKind.POINTS
        && !reading.fields.has(Field.WEIGHT_COLUMN)
        && !attributes.gives(PlaceAttribute.WEIGHT)
        && amounts.length > 0
        && reading.question.objective() == Objective.MEDIAN) {
      reading.warn(
          "weights-not-named",
          "All points weigh the same. If the column %s holds their weights, name it in weightColumn."
              .formatted(Wording.quote(sheet.name(amounts[0]))));
    }
    if (content == DataKind.POINTS && data.has(DataKind.SITES)) {
      reading.ignoredMembers(
          Arrays.stream(sheet.where(name -> ColumnNames.ZONE.contains(ColumnNames.key(name))))
              .mapToObj(sheet::name)
              .toList());
    }
  }
}
