package io.holdfast.input.pairs;

import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.Matrix.Amounts;
import io.holdfast.input.data.Matrix.Axis;
import io.holdfast.input.data.MeteredDoubles;
import io.holdfast.input.data.MeteredInts;
import io.holdfast.input.data.PairList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.geography.DataSources;
import io.holdfast.input.matrix.ColumnLabels;
import io.holdfast.input.matrix.PlaceAmounts;
import io.holdfast.input.matrix.Triangle;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a matrix in long form: a row for each pair. A pair without a row counts as blank. */
public final class LongMatrix {
  private final NamedTable sheet;
  private final Reading reading;
  private final Matrix matrix;
  private final PairList pairs;
  private final MeteredInts lines;
  private final MeteredDoubles values;
  private final Map<PlaceAttribute, Integer> amountColumns = new EnumMap<>(PlaceAttribute.class);
  private final PairColumns columns;

  private LongMatrix(NamedTable sheet, DataSources data) {
    this.sheet = sheet;
    reading = sheet.reading;
    matrix = new Matrix(reading);
    pairs = new PairList(reading);
    lines = new MeteredInts(reading.meter);
    values = new MeteredDoubles(reading.meter);
    for (PlaceAttribute attribute : PlaceAmounts.ATTRIBUTES) {
      int column = amountColumn(attribute, data);
      if (column >= 0) {
        amountColumns.put(attribute, column);
        matrix.rows.amounts.put(attribute, new Amounts(sheet.name(column), reading.meter));
        matrix.columns.amounts.put(attribute, new Amounts(sheet.name(column), reading.meter));
      }
    }
    columns = new PairColumns(sheet, DataKind.MATRIX, List.copyOf(amountColumns.values()));
  }

  /** Takes whether it is only a guess that the table is a matrix. */
  public static Matrix read(NamedTable sheet, boolean guessed, DataSources data) {
    var reader = new LongMatrix(sheet, data);
    reader.columns.read(reader::pair);
    sheet.reading.stopIfFaulty();
    return reader.spread(guessed);
  }

  private int amountColumn(PlaceAttribute attribute, DataSources data) {
    if (attribute == PlaceAttribute.WEIGHT && !data.has(DataKind.POINTS)) {
      return sheet.named(attribute.field());
    }
    String name = attribute.namedIn(reading.fields);
    // A column's number could be meant for the file of points or sites.
    return name == null || NumberText.isNumber(name) ? -1 : sheet.find(name, attribute.field());
  }

  private void pair(Row row) {
    pairs.add(row.cell(columns.from), row.cell(columns.to));
    lines.add(row.line());
    values.add(columns.distance(row, columns.value));
    int trip = pairs.size() - 1;
    // Which end are the points is settled later, so both are given each amount.
    for (PlaceAttribute attribute : amountColumns.keySet()) {
      give(attribute, matrix.rows, pairs.origin(trip), row, columns.from);
      give(attribute, matrix.columns, pairs.destination(trip), row, columns.to);
    }
  }

  private void give(PlaceAttribute attribute, Axis axis, int place, Row row, int labelColumn) {
    Amounts amounts = Objects.requireNonNull(axis.amounts.get(attribute));
    int column = Objects.requireNonNull(amountColumns.get(attribute));
    double amount = PlaceAmounts.read(attribute, amounts, row, column, columns.numbers);
    if (place == amounts.values.size()) {
      amounts.values.add(amount);
    } else if (amounts.fault == null && Double.compare(amounts.values.get(place), amount) != 0) {
      amounts.fault =
          "The column %s gives %s more than one %s. If that belongs to the other end of the trips, say so in 'direction': toSites or fromSites."
              .formatted(
                  Wording.quote(amounts.name),
                  Wording.quote(row.cell(labelColumn)),
                  attribute.key());
    }
  }

  private Matrix spread(boolean guessed) {
    // pgRouting leaves out just the pairs that have no route.
    boolean complete = ColumnNames.key(sheet.name(columns.value)).equals("aggcost");
    if (guessed && !complete && pairs.mayBeNetwork()) {
      throw reading.fatal(
          Field.CONTENT.pointer(),
          "The table lists only some pairs of its places. Give content=edges if they are the edges of a network, or content=matrix if the other pairs are unreachable.");
    }
    if (!sheet.hasHeader() && !reading.fields.has(Field.FROM_COLUMN) && !sheet.isText(columns.to)) {
      reading.warn(
          "no-header",
          "The matrix has no header, and its columns were read as origin, destination and value. If all are distances, give rowLabels=false.");
    }
    pairs.spread(
        matrix,
        values,
        (trip, fault) ->
            reading.fault("/matrix/" + trip, "Line " + lines.get(trip) + ": " + fault));
    matrix.unit = columns.unit();
    matrix.finish();
    ColumnLabels.respell(matrix, reading);
    if (!complete) {
      Triangle.complete(matrix, reading);
    }
    return matrix;
  }
}
