package io.holdfast.input.table;

import io.holdfast.input.fields.Degrees;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.TimeSpans;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knows a row of units under a header, as scientific exports and hand-made sheets have it. */
final class UnitRows {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]\\D{1,30}[)\\]]|(in )?("
              + "°.{0,6}|deg(rees?)?([ _](north|east|[ne]))?|dd|(decimal|dec\\.?) deg(rees)?|(dezimal)?grad"
              + "|wgs ?84|k?m|mi|miles|(kilo)?met(er|re)s?|ft|feet|m?s|secs?|seconds|sekunden"
              + "|mins?\\.?|minute[sn]|h|hrs?|hours|(h+:)?m+:ss|h+:mm|kg|t|tonnes|tons|%|[$€£]|eur|usd"
              + "|count|persons|people|inhabitants|personen|anzahl|units?|einheit|utc)");

  private UnitRows() {}

  static boolean isOnlyUnits(Row row) {
    return Arrays.stream(row.cells()).allMatch(cell -> cell.isEmpty() || isUnit(cell));
  }

  /** Whether the row has no number, and most of what it has are units. */
  private static boolean hasUnits(Row row) {
    long units = Arrays.stream(row.cells()).filter(UnitRows::isUnit).count();
    return units > 0
        && 2 * units >= row.filled() - 1
        && Arrays.stream(row.cells()).noneMatch(NumberText::isNumber);
  }

  /** Whether the first of the rows under a header has a unit where the next has a number. */
  static boolean startsWithUnits(List<Row> rows) {
    if (rows.size() < 2) {
      return false;
    }
    Row units = rows.get(0);
    if (!hasUnits(units)) {
      return isDashesForUnits(units, rows.get(1));
    }
    return IntStream.range(0, units.width())
        .anyMatch(
            column ->
                isUnit(units.cell(column))
                    && isAmount(rows.get(1).cell(column))
                    && (column > 0 || units.filled() > 1));
  }

  /** A dash stands for no unit. A place that reaches nothing has dashes too, but also a name. */
  private static boolean isDashesForUnits(Row row, Row next) {
    return Arrays.stream(row.cells()).allMatch(cell -> cell.isEmpty() || cell.equals("-"))
        && IntStream.range(0, next.width())
            .anyMatch(column -> row.cell(column).equals("-") && isAmount(next.cell(column)))
        && IntStream.range(0, next.width())
            .anyMatch(
                column ->
                    row.cell(column).isEmpty() && !DistanceCells.isDistance(next.cell(column)));
  }

  private static boolean isAmount(String cell) {
    return NumberText.isNumber(cell) || TimeSpans.isSpan(cell) || Degrees.parse(cell) != null;
  }

  private static boolean isUnit(String cell) {
    return cell.length() < 40 && UNIT.matcher(cell).matches();
  }
}
