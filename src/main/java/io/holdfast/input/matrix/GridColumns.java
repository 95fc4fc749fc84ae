package io.holdfast.input.matrix;

import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.table.DistanceCells;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.SkippedLines;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which columns of a grid hold distances, and which tell something else of its rows. */
final class GridColumns {
  final int[] distances;

  /** The columns that the request takes for weights, demands and the like. */
  final Map<PlaceAttribute, Integer> amounts = new EnumMap<>(PlaceAttribute.class);

  private final NamedTable sheet;
  private final GridShape shape;
  private final Set<String> rowLabels;
  private final Set<String> columnLabels;

  GridColumns(NamedTable sheet, GridShape shape) {
    this.sheet = sheet;
    this.shape = shape;
    rowLabels =
        sheet.sample.stream()
            .filter(row -> shape.labelColumn() >= 0)
            .map(row -> row.cell(shape.labelColumn()))
            .collect(Collectors.toSet());
    List<Integer> kept = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    List<String> unusedAmounts = new ArrayList<>();
    int width = sheet.width();
    sheet.reading.meter.reserve(96L * width);
    for (int column = 0; column < width; column++) {
      boolean onlyOneLeft = kept.isEmpty() && column == width - 1;
      boolean surelyPlace = !shape.header() || isAlsoRow(column) || onlyOneLeft;
      if (column == shape.labelColumn() || (!surelyPlace && takeAsAmount(column))) {
        continue;
      }
      if (surelyPlace) {
        kept.add(column);
      } else if (PlaceAmounts.isNameOfOne(sheet.name(column))) {
        unusedAmounts.add(sheet.name(column));
      } else if (holdsText(column, kept.isEmpty())
          || (column == width - 1 && SkippedLines.isTotal(sheet.name(column)))) {
        texts.add(sheet.name(column));
      } else {
        kept.add(column);
      }
    }
    distances = kept.stream().mapToInt(column -> column).toArray();
    columnLabels =
        kept.stream().filter(column -> shape.header()).map(sheet::name).collect(Collectors.toSet());
    warn(texts, "These columns of the matrix hold text or totals, and were skipped: %s.");
    warn(
        unusedAmounts,
        "These columns of the matrix are no places, and were skipped: %s. "
            + PlaceAmounts.HOW_TO_USE);
  }

  /** Whether a column of distances has this label. */
  boolean isLabel(String label) {
    return columnLabels.contains(label);
  }

  /** A row and a column of totals have the same label too, but are no place. */
  private boolean isAlsoRow(int column) {
    String name = sheet.name(column);
    return rowLabels.contains(name) && !SkippedLines.isTotal(name);
  }

  private boolean takeAsAmount(int column) {
    List<PlaceAttribute> uses = PlaceAmounts.usesOf(sheet.name(column), sheet.reading.fields);
    uses.forEach(attribute -> amounts.putIfAbsent(attribute, column));
    return !uses.isEmpty();
  }

  /** Before the distances there may be codes, names and addresses; after them, only words. */
  private boolean holdsText(int column, boolean leading) {
    if (leading
        && (GridShape.namesCodes(sheet.name(column))
            || (GridShape.describesRows(sheet.name(column)) && sheet.isText(column))
            || (sheet.first.cell(column).isEmpty() && column < shape.labelColumn())
            || sheet.sample.stream().allMatch(row -> isName(row.cell(column))))) {
      return true;
    }
    return sheet.sample.stream()
            .noneMatch(row -> row.cell(column).chars().anyMatch(Character::isDigit))
        && sheet.sample.stream().filter(row -> !DistanceCells.isDistance(row.cell(column))).count()
            >= 2;
  }

  private static boolean isName(String cell) {
    return !DistanceCells.isDistance(cell) && Character.isLetter(cell.charAt(0));
  }

  private void warn(List<String> names, String sentence) {
    if (!names.isEmpty()) {
      sheet.reading.warn("columns-skipped", sentence.formatted(Wording.list(names)));
    }
  }
}
