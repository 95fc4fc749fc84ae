package io.holdfast.input.workbook;

import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Archive;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * What a sheet shows otherwise than it stores: hidden rows and columns, cells that are merged over
 * several rows, and formulas that were never calculated. Merges are listed after the rows, so this
 * takes a pass of its own, which also finds any damage before a value is used.
 */
final class SheetSurvey implements SheetRows.Layout {
  private record Merge(int column, int firstLine, int lastLine) {}

  private static final int MOST_SHOWN = 5;

  private final Workbook book;
  private final List<Merge> merges = new ArrayList<>();
  private final List<String> firstHiddenRows = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet filledColumns = new BitSet();
  private long hiddenRows;
  private boolean hasZeroFormula;
  private boolean hasOtherFormula;

  private SheetSurvey(Workbook book) {
    this.book = book;
  }

  static SheetSurvey of(Workbook book, Workbook.Tab tab, Reading reading) {
    var survey = new SheetSurvey(book);
    SheetRows.scan(book, tab, survey, survey::noteColumns);
    survey.merges.sort(Comparator.comparingInt(Merge::firstLine));
    survey.warn("The sheet " + Wording.quote(tab.name()), reading);
    return survey;
  }

  private boolean noteColumns(Row row) {
    hiddenColumns.stream()
        .takeWhile(column -> column < row.cells().length)
        .filter(column -> !row.cell(column).isEmpty())
        .forEach(filledColumns::set);
    return true;
  }

  @Override
  public void hiddenRow(int line) {
    if (hiddenRows++ < MOST_SHOWN) {
      firstHiddenRows.add(Integer.toString(line));
    }
  }

  @Override
  public void hiddenColumns(int first, int last) {
    if (first >= 0 && first <= last && first < CellAddress.MOST_COLUMNS) {
      hiddenColumns.set(first, Math.min(last + 1, CellAddress.MOST_COLUMNS));
    }
  }

  @Override
  public void merged(CellAddress first, CellAddress last) {
    // What also spans columns is a title or a note.
    if (first.column() == last.column() && first.row() < last.row()) {
      book.meter.reserve(48);
      merges.add(new Merge(first.column(), first.row(), last.row()));
    }
  }

  @Override
  public void formula(String savedValue) {
    hasZeroFormula |= savedValue.equals("0");
    hasOtherFormula |= !savedValue.equals("0");
  }

  private void warn(String sheet, Reading reading) {
    if (hiddenRows > 0) {
      reading.warn(
          "hidden-cells",
          "%s has %s, read like the others: row %s%s. To leave them out, delete them, or copy the visible rows to a new sheet."
              .formatted(
                  sheet,
                  Wording.count(hiddenRows, "hidden row"),
                  String.join(", ", firstHiddenRows),
                  hiddenRows > MOST_SHOWN ? " and more" : ""));
    }
    if (!filledColumns.isEmpty()) {
      reading.warn(
          "hidden-cells",
          "%s has hidden columns, read like the others: %s."
              .formatted(
                  sheet,
                  Wording.list(filledColumns.stream().mapToObj(CellAddress::letters).toList())));
    }
    if (!merges.isEmpty()) {
      reading.warn(
          "merged-cells",
          "%s has cells that are merged over several rows, such as %s%d. Each of those rows was given the cell's value."
              .formatted(
                  sheet, CellAddress.letters(merges.get(0).column()), merges.get(0).firstLine()));
    }
    if (book.awaitsCalculation() && hasZeroFormula && !hasOtherFormula) {
      reading.warn(
          "formulas-not-calculated",
          sheet
              + " has formulas that seem never to have been calculated: all were saved, and read, as 0. Open the workbook in a spreadsheet program and save it.");
    }
  }

  /** Makes a visitor of one pass see a merged cell's value in each row that the cell covers. */
  Predicate<Row> fillingMerges(Predicate<Row> visitor) {
    return merges.isEmpty() ? visitor : new Filler(visitor);
  }

  private final class Filler implements Predicate<Row> {
    private record Carried(String text, boolean typed, int lastLine) {}

    private final Predicate<Row> visitor;
    private final TreeMap<Integer, Carried> byColumn = new TreeMap<>();
    private int nextMerge;
    private long carriedCharacters;

    Filler(Predicate<Row> visitor) {
      this.visitor = visitor;
    }

    @Override
    public boolean test(Row row) {
      byColumn.values().removeIf(carried -> carried.lastLine() < row.line());
      for (;
          nextMerge < merges.size() && merges.get(nextMerge).firstLine() <= row.line();
          nextMerge++) {
        Merge merge = merges.get(nextMerge);
        String text = row.cell(merge.column());
        if (merge.firstLine() == row.line() && !text.isEmpty()) {
          byColumn.put(
              merge.column(), new Carried(text, row.isTyped(merge.column()), merge.lastLine()));
        }
      }
      return visitor.test(byColumn.isEmpty() ? row : filled(row));
    }

    private Row filled(Row row) {
      String[] cells = new String[Math.max(row.cells().length, byColumn.lastKey() + 1)];
      Arrays.setAll(cells, row::cell);
      BitSet typed = Objects.requireNonNull(row.typed());
      long characters = 4L * cells.length;
      for (Map.Entry<Integer, Carried> entry : byColumn.entrySet()) {
        cells[entry.getKey()] = entry.getValue().text();
        typed.set(entry.getKey(), entry.getValue().typed());
        characters += entry.getValue().text().length() + 16;
      }
      book.reserveForRow(characters);
      carriedCharacters += characters;
      if (carriedCharacters > Archive.MOST_UNPACKED_BYTES) {
        throw book.archive.tooLarge();
      }
      return new Row(row.line(), cells, typed);
    }
  }
}
