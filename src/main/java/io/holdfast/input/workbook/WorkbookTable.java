package io.holdfast.input.workbook;

import io.holdfast.input.Part;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Archive;
import io.holdfast.input.file.Formats;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.Row;
import io.holdfast.input.table.Table;
import io.holdfast.input.table.TableStart;
import io.holdfast.input.workbook.Workbook.Tab;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook, which is streamed row by row. */
public final class WorkbookTable implements Table {
  private final Workbook book;
  private final Tab tab;
  private final @Nullable SheetSurvey survey;

  private WorkbookTable(Workbook book, Tab tab, @Nullable SheetSurvey survey) {
    this.book = book;
    this.tab = tab;
    this.survey = survey;
  }

  public static Table open(Archive archive, Reading reading) {
    var book = new Workbook(archive, reading.meter);
    Tab tab = choose(book, archive.part, reading);
    return new WorkbookTable(book, tab, SheetSurvey.of(book, tab, reading));
  }

  private static Tab choose(Workbook book, Part part, Reading reading) {
    List<String> names = book.tabs.stream().map(Tab::name).toList();
    String wanted = reading.fields.text(Field.SHEET);
    if (wanted != null) {
      return named(book.tabs, wanted)
          .orElseThrow(
              () ->
                  reading.fatal(
                      Field.SHEET.pointer(),
                      "The workbook has no sheet %s. Its sheets are: %s."
                          .formatted(Wording.quote(wanted), Wording.list(names))));
    }
    List<Tab> filled =
        book.tabs.stream()
            .filter(
                tab -> tab.visible() && !new WorkbookTable(book, tab, null).head(1, 0).isEmpty())
            .toList();
    if (filled.isEmpty()) {
      throw reading.fatal(
          Formats.pointer(part),
          "No visible sheet of the workbook has any rows. Name a hidden one in 'sheet'.");
    }
    // A cover sheet has words but no table.
    Tab chosen =
        named(filled, part.name())
            .or(
                () ->
                    filled.stream()
                        .filter(tab -> new WorkbookTable(book, tab, null).holdsTable(reading))
                        .findFirst())
            .orElse(filled.get(0));
    if (filled.size() > 1) {
      reading.warn(
          "sheet-assumed",
          "Of the sheets %s, %s was read. Name another in 'sheet'."
              .formatted(Wording.list(names), Wording.quote(chosen.name())));
    }
    return chosen;
  }

  private boolean holdsTable(Reading reading) {
    boolean[] found = {false};
    int[] rows = {0};
    scan(
        row -> {
          found[0] = ColumnNames.known(row, reading.fields) >= 2 || TableStart.isData(row, 0);
          return !found[0] && ++rows[0] < TableStart.MOST_TITLE_ROWS;
        });
    return found[0];
  }

  private static Optional<Tab> named(List<Tab> tabs, String name) {
    return tabs.stream().filter(tab -> name.equalsIgnoreCase(tab.name())).findFirst();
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
    SheetRows.scan(
        book,
        tab,
        SheetRows.Layout.IGNORED,
        survey == null ? visitor : survey.fillingMerges(visitor));
  }
}
