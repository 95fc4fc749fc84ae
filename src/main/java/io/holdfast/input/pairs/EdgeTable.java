package io.holdfast.input.pairs;

import io.holdfast.input.data.EdgeList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.DistanceCells;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.List;
import java.util.Set;

/** Reads a network from a table with a row for each edge, and which way each edge runs. */
public final class EdgeTable {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  // As OpenStreetMap, OSMnx, osm2pgrouting, PostgreSQL, ArcGIS and HERE write them.
  private static final Set<String> FORWARD =
      Set.of("true", "yes", "y", "1", "1.0", "t", "ft", "wahr");
  private static final Set<String> BACKWARD = Set.of("-1", "-1.0", "reverse", "reversed", "tf");
  private static final Set<String> BOTH =
      Set.of(
          "false",
          "no",
          "0",
          "0.0",
          "f",
          "b",
          "both",
          "unknown",
          "reversible",
          "alternating",
          "falsch");

  private final NamedTable sheet;
  private final EdgeList edges;
  private final PairColumns columns;

  /** The columns of pgRouting, where a negative cost closes that way; or -1. */
  private final int cost;

  private final int reverseCost;

  /** The column of the lengths of the ways back, or -1 if they are those of the ways there. */
  private final int reverseValue;

  private final int oneWay;

  private EdgeTable(NamedTable sheet) {
    this.sheet = sheet;
    edges = new EdgeList(sheet.reading);
    cost = column("cost");
    reverseCost = column("reversecost");
    oneWay = reverseCost < 0 ? column("oneway") : -1;
    int value = ValueColumn.find(sheet, DataKind.EDGES);
    reverseValue = value < 0 ? -1 : column("reverse" + ColumnNames.key(sheet.name(value)));
    columns =
        new PairColumns(
            sheet,
            DataKind.EDGES,
            reverseCost < 0
                ? List.of(reverseValue, oneWay)
                : List.of(reverseValue, cost, reverseCost));
    int direction = reverseValue >= 0 ? reverseValue : Math.max(reverseCost, oneWay);
    if (direction >= 0) {
      edges.directionColumn = sheet.name(direction);
      sheet.reading.used(DataKind.EDGES, "direction", sheet.name(direction));
    }
  }

  public static EdgeList read(NamedTable sheet) {
    var reader = new EdgeTable(sheet);
    boolean mixed =
        reader.hasDecimalIds(reader.columns.from) != reader.hasDecimalIds(reader.columns.to);
    reader.columns.read(row -> reader.edge(row, mixed));
    reader.edges.unit = reader.columns.unit();
    return reader.edges.finish();
  }

  /** Of two such columns, such as osm2pgrouting's one_way and oneway, the plainest name counts. */
  private int column(String key) {
    int[] exact = sheet.where(key::equalsIgnoreCase);
    int[] found = exact.length > 0 ? exact : sheet.where(name -> ColumnNames.key(name).equals(key));
    return found.length == 0 ? -1 : found[0];
  }

  /** A data frame writes 2.0 for 2 in a column that has had a blank. */
  private boolean hasDecimalIds(int column) {
    return sheet.sample.stream().allMatch(row -> row.cell(column).matches("\\d+\\.0"));
  }

  private void edge(Row row, boolean dropsDecimals) {
    String from = node(row.cell(columns.from), dropsDecimals);
    String to = node(row.cell(columns.to), dropsDecimals);
    if (reverseValue >= 0) {
      edges.add(from, to, lengthOrClosed(row, columns.value), lengthOrClosed(row, reverseValue));
      return;
    }
    double length = length(row, columns.value);
    if (reverseCost >= 0) {
      edges.add(
          from,
          to,
          isClosed(row, cost) ? CLOSED : length,
          isClosed(row, reverseCost) ? CLOSED : length);
    } else if (oneWay >= 0) {
      String word = Wording.lower(row.cell(oneWay));
      boolean backward = BACKWARD.contains(word);
      boolean forward = FORWARD.contains(word);
      if (!forward && !backward && !BOTH.contains(word) && !DistanceCells.isBlank(word)) {
        columns.fault(
            row,
            "%s in column %s does not say which way the edge runs. Write yes, no, or -1 for against its order."
                .formatted(Wording.quote(row.cell(oneWay)), Wording.quote(sheet.name(oneWay))));
      }
      edges.add(from, to, backward ? CLOSED : length, forward ? CLOSED : length);
    } else {
      edges.add(from, to, length);
    }
  }

  private static String node(String id, boolean dropsDecimals) {
    return dropsDecimals && id.endsWith(".0") ? id.substring(0, id.length() - 2) : id;
  }

  private boolean isClosed(Row row, int column) {
    return column >= 0 && columns.numbers.read(row, column) < 0;
  }

  private double lengthOrClosed(Row row, int column) {
    if (isClosed(row, column)) {
      return CLOSED;
    }
    if (column == columns.value) {
      return length(row, column);
    }
    double length = columns.distance(row, column);
    return Double.isNaN(length) ? CLOSED : length;
  }

  private double length(Row row, int column) {
    double length = columns.distance(row, column);
    if (!Double.isFinite(length)) {
      columns.fault(row, "The edge has no length. Fill it in, or remove the row.");
      return 0;
    }
    return length;
  }
}
