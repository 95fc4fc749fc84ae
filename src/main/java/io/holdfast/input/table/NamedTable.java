package io.holdfast.input.table;

import io.holdfast.input.Part;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Formats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with its title lines set aside, and its columns known by name. */
public final class NamedTable {
  private static final int MOST_FOOTER_ROWS = 30;

  private static final int SAMPLE_ROWS = 300;
  private static final int SAMPLE_BYTES = 1 << 19;

  public final Table table;
  public final Reading reading;

  /** The first row after any titles: the header, if there is one. */
  public final Row first;

  /** Some of the rows after the first. */
  public final List<Row> sample;

  private final Part part;
  private final List<Row> titles;

  /** A row of units or a ruled line under the header. */
  private final @Nullable Row subheader;

  private final @Nullable Boolean statedHeader;
  private final boolean endsInBlanks;
  private boolean hasHeader;

  public NamedTable(Table table, Part part, Reading reading) {
    this.table = table;
    this.part = part;
    this.reading = reading;
    List<Row> head = table.head(SAMPLE_ROWS, SAMPLE_BYTES);
    reading.meter.reserve(head.stream().mapToLong(Row::weight).sum());
    if (head.isEmpty()) {
      throw reading.fatal(
          Formats.pointer(part),
          Formats.subject(part) + " has no rows. Check that the right file was sent.");
    }
    int start = table.holdsOnlyData() ? 0 : TableStart.find(head, reading.fields);
    titles = head.subList(0, start);
    first = head.get(start);
    statedHeader = table.holdsOnlyData() ? Boolean.TRUE : reading.fields.flag(Field.HEADER);
    hasHeader = statedHeader != null ? statedHeader : TableStart.isHeader(first, reading.fields);
    List<Row> rest = head.subList(start + 1, head.size());
    boolean subheaded =
        hasHeader
            && !table.holdsOnlyData()
            && !rest.isEmpty()
            && (SkippedLines.isRule(rest.get(0)) || UnitRows.startsWithUnits(rest));
    subheader = subheaded ? rest.get(0) : null;
    sample = subheaded ? rest.subList(1, rest.size()) : rest;
    endsInBlanks =
        sample.stream()
            .anyMatch(
                row ->
                    row.cells().length == first.cells().length && row.width() < row.cells().length);
  }

  /** The same file with each row changed, whose header is then looked for anew. */
  public NamedTable reshaped(UnaryOperator<Row> change) {
    return new NamedTable(table.reshaped(change), part, reading);
  }

  /** The column's name, with its unit if a row under the header gives one. */
  public String nameWithUnit(int column) {
    return subheader == null ? name(column) : name(column) + " " + subheader.cell(column);
  }

  public @Nullable Boolean statedHeader() {
    return statedHeader;
  }

  public boolean hasHeader() {
    return hasHeader;
  }

  /** Lets a reader that knows its table's shape overrule the first guess. */
  public void hasHeader(boolean value) {
    hasHeader = value;
  }

  /** The number of columns, among them those with a value but no name. */
  public int width() {
    return Math.max(
        first.width(),
        sample.stream()
            .mapToInt(row -> Math.min(row.width(), first.cells().length))
            .max()
            .orElse(0));
  }

  public IntStream columns() {
    return IntStream.range(0, width());
  }

  /** The column's name, or its number from 1 if it has none. */
  public String name(int column) {
    return hasHeader && !first.cell(column).isEmpty()
        ? first.cell(column)
        : Integer.toString(column + 1);
  }

  public List<String> names() {
    return columns().mapToObj(this::name).toList();
  }

  /** The columns whose name passes the test. */
  public int[] where(Predicate<String> test) {
    return IntStream.range(0, hasHeader ? first.width() : 0)
        .filter(column -> test.test(first.cell(column)))
        .toArray();
  }

  /**
   * The column of one of these usual names, or -1. If there are several, the field must settle it.
   */
  public int usual(Set<String> keys, Field field) {
    return single(where(name -> keys.contains(ColumnNames.key(name))), field);
  }

  public int single(int[] found, Field field) {
    if (found.length > 1) {
      throw reading.fatal(
          field.pointer(),
          "More than one column could be meant: %s. Give the right one's name, or its number from 1, in '%s'."
              .formatted(
                  Wording.list(Arrays.stream(found).mapToObj(this::name).toList()), field.key()));
    }
    return found.length == 0 ? -1 : found[0];
  }

  /** The column that the field names, which must be there; -1 if the field is absent. */
  public int named(Field field) {
    String name = reading.fields.text(field);
    return name == null ? -1 : require(name, field);
  }

  public int require(String name, Field field) {
    int column = find(name, field);
    if (column < 0) {
      throw reading.fatal(
          field.pointer(),
          "%s has no column %s.%s Its columns are: %s."
              .formatted(
                  Formats.subject(part),
                  Wording.quote(name),
                  Wording.didYouMean(name, names()),
                  Wording.list(names())));
    }
    return column;
  }

  /** The column of this name, spelt exactly or nearly, or of this number from 1; else -1. */
  public int find(String name, Field field) {
    String key = ColumnNames.key(name);
    List<Predicate<String>> tests =
        List.of(
            name::equals,
            name.strip()::equalsIgnoreCase,
            other -> !key.isEmpty() && ColumnNames.key(other).equals(key));
    for (Predicate<String> test : tests) {
      int column = single(where(test), field);
      if (column >= 0) {
        return column;
      }
    }
    return name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= width()
        ? Integer.parseInt(name) - 1
        : -1;
  }

  /** Whether most of the column's sampled cells are numbers. */
  public boolean isNumeric(int column) {
    List<String> cells =
        sample.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    return 2 * cells.stream().filter(NumberText::isNumber).count() > cells.size();
  }

  /** Whether most of the column's sampled cells are words, such as labels. */
  public boolean isText(int column) {
    return 2 * sample.stream().filter(row -> !DistanceCells.isDistance(row.cell(column))).count()
        > sample.size();
  }

  /** Shows the rows of data to the visitor, until it answers false. */
  public void scan(Predicate<Row> visitor) {
    int from = hasHeader ? Objects.requireNonNullElse(subheader, first).line() + 1 : first.line();
    table.scan(row -> row.line() < from || visitor.test(row));
  }

  /**
   * Shows all rows of data to the reader, and warns of the lines that are none: titles, comments,
   * repeats of the header, and totals or notes at the end.
   *
   * @param hasData whether a row holds the values that the reader needs
   */
  public void read(Predicate<Row> hasData, Consumer<Row> reader) {
    if (table.holdsOnlyData()) {
      scan(
          row -> {
            reader.accept(row);
            return true;
          });
      return;
    }
    var skipped = new SkippedLines(reading, Formats.subject(part));
    titles.forEach(skipped::add);
    if (subheader != null) {
      skipped.add(subheader);
    }
    boolean headerHasWords =
        hasHeader && !Arrays.stream(first.cells()).allMatch(DistanceCells::isDistance);
    Set<String> totals = new HashSet<>();
    List<Row> pending = new ArrayList<>();
    scan(
        row -> {
          if ((headerHasWords && Arrays.equals(row.cells(), first.cells()))
              || (row.cell(0).startsWith("#") && !hasData.test(row))) {
            skipped.add(row);
          } else if (pending.size() < MOST_FOOTER_ROWS
              && (isOnlyTotal(row, totals)
                  || (!hasData.test(row) && SkippedLines.isFooter(row, first)))) {
            pending.add(row);
          } else {
            // What looked like a footer is none if data follows it.
            pending.forEach(reader);
            pending.clear();
            reader.accept(row);
          }
          return true;
        });
    pending.forEach(skipped::add);
    skipped.warn();
  }

  /** A word such as Total that comes twice is a name. */
  private static boolean isOnlyTotal(Row row, Set<String> seen) {
    return SkippedLines.isTotal(row.firstText()) && seen.add(Wording.lower(row.firstText()));
  }

  /** What is wrong with a row that has more cells than the first, or null. */
  public @Nullable String overflow(Row row) {
    int length = first.cells().length;
    if (row.cells().length <= length || row.typed() != null) {
      return null;
    }
    // A blank last cell may have been pushed out by a stray delimiter, with all before it shifted.
    boolean shifted = row.width() == length && endsInBlanks;
    if (row.width() <= length && !shifted) {
      return null;
    }
    return "It has %d cells, but line %d has %d. Put a cell that holds the delimiter (a decimal comma too) in quotes, or name the right one in 'delimiter'."
        .formatted(shifted ? row.cells().length : row.width(), first.line(), length);
  }

  /** What is wrong with a cell that should be a number. */
  public String noNumber(Row row, int column) {
    String cell = row.cell(column);
    if (cell.equals(Row.NO_SAVED_VALUE)) {
      return "The formula in column %s was saved without its value. Open the workbook in a spreadsheet program and save it."
          .formatted(Wording.quote(name(column)));
    }
    return cell.isEmpty()
        ? "The column %s is blank. Fill it in, or remove the row."
            .formatted(Wording.quote(name(column)))
        : "%s in column %s is not a number. Write it as digits, with no unit."
            .formatted(Wording.quote(cell), Wording.quote(name(column)));
  }
}
