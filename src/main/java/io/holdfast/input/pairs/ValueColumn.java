package io.holdfast.input.pairs;

import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Measure;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the column that gives the value of each trip or edge. */
final class ValueColumn {
  /** The length of a line on the map, which GIS programs add beside what their router found. */
  private static final Pattern DRAWN =
      Pattern.compile(
          "(shape|st|geom|geometry)(st)?len(g|gth)?|.*(straight|euclid|haversine|geodesic|greatcircle|crow|beeline|luftlinie).*");

  /** A time of day, which is no length of a trip. */
  private static final Set<String> MOMENTS = Set.of("departure", "arrival", "start", "end");

  private ValueColumn() {}

  /** The column, or -1 if no name tells. */
  static int find(NamedTable sheet, DataKind content) {
    int named = sheet.named(Field.VALUE_COLUMN);
    if (named >= 0) {
      return named;
    }
    int[] times = columns(sheet, ColumnNames.TIME);
    int[] lengths = columns(sheet, ColumnNames.DISTANCE);
    int[] distances =
        Arrays.stream(lengths).filter(column -> !isDrawn(sheet.name(column))).toArray();
    // Graph tools call an edge's length its weight.
    int[] costs =
        sheet.where(
            name ->
                isOneOf(name, ColumnNames.VALUE)
                    || (content == DataKind.EDGES && ColumnNames.key(name).equals("weight")));
    // An edge is as long as it is drawn, but the line of a trip may be straight.
    if (distances.length == 0 && (content == DataKind.EDGES || times.length + costs.length == 0)) {
      distances = lengths;
    }
    if (times.length + distances.length == 0) {
      return single(costs, sheet);
    }
    Measure measure =
        Measure.choose(times.length > 0, distances.length > 0, content, sheet.reading);
    int column = single(measure == Measure.TIME ? times : distances, sheet);
    if (content == DataKind.MATRIX && isDrawn(sheet.name(column))) {
      sheet.reading.warn(
          "drawn-length",
          "The column %s gave the distances. It is the length of a drawn line, which may be straight and in degrees. Name another in valueColumn."
              .formatted(Wording.quote(sheet.name(column))));
    }
    return column;
  }

  static boolean isNameOfOne(String name) {
    return Stream.of(ColumnNames.TIME, ColumnNames.DISTANCE, ColumnNames.VALUE)
        .anyMatch(words -> isOneOf(name, words));
  }

  private static int[] columns(NamedTable sheet, Set<String> words) {
    return sheet.where(name -> isOneOf(name, words));
  }

  private static boolean isOneOf(String name, Set<String> words) {
    List<String> tokens = ColumnNames.tokens(name);
    return ColumnNames.hasToken(name, words)
        && !tokens.contains("reverse")
        && Collections.disjoint(tokens, MOMENTS);
  }

  private static boolean isDrawn(String name) {
    return DRAWN.matcher(ColumnNames.key(name)).matches();
  }

  /** Beside the parts of a cost, their sum is meant. */
  private static int single(int[] columns, NamedTable sheet) {
    int[] sums =
        Arrays.stream(columns)
            .filter(column -> ColumnNames.key(sheet.name(column)).matches("totalcost|aggcost"))
            .toArray();
    return sheet.single(sums.length == 1 ? sums : columns, Field.VALUE_COLUMN);
  }
}
