package io.holdfast.input.workbook;

import io.holdfast.input.Part;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Archives;
import io.holdfast.input.file.Formats;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.Row;
import io.holdfast.input.table.Table;
import io.holdfast.input.table.TableStart;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an .xlsx workbook. A formula counts as the value that was saved with it. */
public final class WorkbookTable implements Table {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
  private static final int MOST_COLUMNS = 16_384;

  private final Part part;
  private final Sheet sheet;

  private WorkbookTable(Part part, Sheet sheet) {
    this.part = part;
    this.sheet = sheet;
  }

  public static Table open(Part part, Reading reading) {
    byte[] bytes = Archives.workbookBytes(part, reading);
    // The workbook lives in memory, and holds nothing that needs closing.
    List<Sheet> sheets =
        guarded(
            part,
            () ->
                new ReadableWorkbook(new ByteArrayInputStream(bytes), WITH_FORMATS)
                    .getSheets()
                    .toList());
    return new WorkbookTable(part, choose(sheets, part, reading));
  }

  private static Sheet choose(List<Sheet> sheets, Part part, Reading reading) {
    List<String> names = sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
    String wanted = reading.fields.text(Field.SHEET);
    if (wanted != null) {
      return named(sheets, wanted)
          .orElseThrow(
              () ->
                  reading.fatal(
                      Field.SHEET.pointer(),
                      "The workbook has no sheet %s. Its sheets are: %s."
                          .formatted(Wording.quote(wanted), Wording.list(names))));
    }
    List<Sheet> filled =
        sheets.stream()
            .filter(
                sheet ->
                    sheet.getVisibility() == SheetVisibility.VISIBLE
                        && !new WorkbookTable(part, sheet).head(1, 0).isEmpty())
            .toList();
    if (filled.isEmpty()) {
      throw reading.fatal(
          Formats.pointer(part),
          "No visible sheet of the workbook has any rows. Name a hidden one in 'sheet'.");
    }
    // A cover sheet has words but no table.
    Sheet chosen =
        named(filled, part.name())
            .or(
                () ->
                    filled.stream()
                        .filter(sheet -> new WorkbookTable(part, sheet).holdsTable(reading))
                        .findFirst())
            .orElse(filled.get(0));
    if (filled.size() > 1) {
      reading.warn(
          "sheet-assumed",
          "Of the sheets %s, %s was read. Name another in 'sheet'."
              .formatted(Wording.list(names), Wording.quote(String.valueOf(chosen.getName()))));
    }
    return chosen;
  }

  private boolean holdsTable(Reading reading) {
    return head(TableStart.MOST_TITLE_ROWS, 1 << 18).stream()
        .anyMatch(row -> ColumnNames.known(row, reading.fields) >= 2 || TableStart.isData(row, 0));
  }

  private static Optional<Sheet> named(List<Sheet> sheets, String name) {
    return sheets.stream().filter(sheet -> name.equalsIgnoreCase(sheet.getName())).findFirst();
  }

  @Override
  public boolean isCommaSeparated() {
    return false;
  }

  @Override
  public boolean isSemicolonSeparated() {
    return false;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    try (Stream<Row> stream =
        guarded(
            part,
            () ->
                sheet
                    .openStream()
                    .map(
                        row ->
                            convert(
                                row.getRowNum(),
                                row.getCells(0, Math.min(row.getCellCount(), MOST_COLUMNS)))))) {
      Iterator<Row> rows = stream.iterator();
      while (guarded(part, rows::hasNext)) {
        Row row = rows.next();
        if (row.width() > 0 && !visitor.test(row)) {
          return;
        }
      }
    }
  }

  private static Row convert(int line, List<Cell> given) {
    String[] cells = new String[given.size()];
    var typed = new BitSet();
    for (int column = 0; column < cells.length; column++) {
      Cell cell = given.get(column);
      if (cell != null && cell.getValue() instanceof BigDecimal number) {
        typed.set(column);
        cells[column] = written(number, Objects.requireNonNullElse(cell.getDataFormatString(), ""));
      } else if (cell != null && cell.getType() == CellType.ERROR) {
        cells[column] = Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
      } else {
        cells[column] = cell == null ? "" : Row.trim(cell.getText());
      }
    }
    return new Row(line, cells, typed);
  }

  /** A whole number keeps the zeros that a format such as 00000 shows before it. */
  private static String written(BigDecimal number, String format) {
    String digits = Value.digits(number);
    if (digits == null) {
      return Wording.number(number.doubleValue());
    }
    return number.signum() >= 0 && format.matches("0+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** The library works on bytes in memory, so whatever it throws is the workbook's fault. */
  private static <T> T guarded(Part part, Step<T> step) {
    try {
      return step.run();
    } catch (IOException | RuntimeException e) {
      throw Archives.damaged(part);
    }
  }
}
