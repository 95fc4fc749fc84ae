package io.holdfast.input.workbook;

import io.holdfast.input.fields.NumberText;
import io.holdfast.input.file.Archive;
import io.holdfast.input.file.XmlCursor;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * One pass over the rows of a sheet. A formula counts as the value that was saved with it, and its
 * text is never looked at.
 */
final class SheetRows {
  /** Is told of what a sheet holds beside its values. */
  interface Layout {
    Layout IGNORED = new Layout() {};

    default void hiddenRow(int line) {}

    /** Takes the first and the last column, from 0. */
    default void hiddenColumns(int first, int last) {}

    default void merged(CellAddress first, CellAddress last) {}

    default void formula(String savedValue) {}
  }

  private static final int LONGEST_ROW = 8 << 20;

  private final Workbook book;
  private final XmlCursor xml;
  private final Layout layout;
  private final List<String> cells = new ArrayList<>();
  private BitSet typed = new BitSet();
  private int line;
  private long rowCharacters;

  /** The size that the rows so far would have as text: a short file can repeat a long string. */
  private long unpacked;

  private SheetRows(Workbook book, XmlCursor xml, Layout layout) {
    this.book = book;
    this.xml = xml;
    this.layout = layout;
  }

  /** Shows each row that is not empty to the visitor, until it answers false. */
  static void scan(Workbook book, Workbook.Tab tab, Layout layout, Predicate<Row> visitor) {
    try (var xml = book.open(tab.file())) {
      new SheetRows(book, xml, layout).scan(visitor);
    }
  }

  private void scan(Predicate<Row> visitor) {
    while (xml.next()) {
      if (xml.is("row") && xml.depth() == 3) {
        readRow();
        if (!cells.isEmpty() && !visitor.test(new Row(line, cells.toArray(String[]::new), typed))) {
          return;
        }
      } else if (xml.is("col") && xml.flag("hidden")) {
        layout.hiddenColumns(xml.count("min") - 1, xml.count("max") - 1);
      } else if (xml.is("mergeCell")) {
        String[] corners = xml.attribute("ref").split(":", 2);
        layout.merged(address(corners[0]), address(corners[corners.length - 1]));
      }
    }
  }

  private void readRow() {
    line = Math.max(line + 1, xml.count("r"));
    boolean hidden = xml.flag("hidden");
    cells.clear();
    typed = new BitSet();
    rowCharacters = 0;
    int column = -1;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      if (xml.is("c")) {
        String stated = xml.attribute("r");
        column = stated.isEmpty() ? column + 1 : address(stated).column();
        readCell(column);
      }
    }
    unpacked += rowCharacters + 4L * cells.size();
    if (unpacked > Archive.MOST_UNPACKED_BYTES || line == Integer.MAX_VALUE) {
      throw book.archive.tooLarge();
    }
    if (hidden && !cells.isEmpty()) {
      layout.hiddenRow(line);
    }
  }

  private void readCell(int column) {
    String type = xml.attribute("t");
    int style = xml.count("s");
    String stored = "";
    boolean formula = false;
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.is("v")) {
        stored = CellText.plain(xml, book.archive);
      } else if (xml.is("is")) {
        stored = CellText.rich(xml, book.archive);
      } else {
        formula |= xml.is("f");
      }
    }
    stored = Row.trim(stored);
    if (formula) {
      layout.formula(stored);
    }
    if (!stored.isEmpty()) {
      put(column, shown(stored, type, style), type.isEmpty() || type.equals("n"));
    } else if (formula && !type.equals("str")) {
      put(column, Row.NO_SAVED_VALUE, false);
    }
  }

  private String shown(String stored, String type, int style) {
    return switch (type) {
      case "s" -> book.string(xml.index(stored));
      case "b" -> Boolean.toString(stored.equals("1") || stored.equalsIgnoreCase("true"));
      case "d" -> book.formats.showIso(stored, style);
      case "", "n" -> {
        double value = NumberText.plain(stored);
        yield Double.isFinite(value) ? book.formats.show(stored, value, style) : stored;
      }
      default -> stored;
    };
  }

  private void put(int column, String text, boolean storedAsNumber) {
    if (text.isEmpty()) {
      return;
    }
    if (column >= CellAddress.MOST_COLUMNS) {
      throw book.archive.damaged();
    }
    rowCharacters += text.length();
    if (rowCharacters > LONGEST_ROW) {
      throw book.archive.tooLarge();
    }
    book.reserveForRow(rowCharacters + 32L * column);
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
    typed.set(column, storedAsNumber && !Double.isNaN(NumberText.plain(text)));
  }

  private CellAddress address(String text) {
    CellAddress address = CellAddress.parse(text);
    if (address == null) {
      throw book.archive.damaged();
    }
    return address;
  }
}
