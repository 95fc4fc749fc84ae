package io.holdfast.input.csv;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Encodings;
import io.holdfast.input.file.Formats;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.Row;
import io.holdfast.input.table.Table;
import io.holdfast.input.table.TableStart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds a CSV file's delimiter: the caller's, that of a {@code sep=} line, or the one that fits.
 */
public final class Delimiters {
  private static final Pattern HINT = Pattern.compile("(?i)\ufeff?\"?sep=([^\"\\r\\n\\p{Alnum}])");
  private static final Map<String, Character> NAMES =
      Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "pipe", '|', "space", ' ');

  /** A comma is also a decimal mark and a space is also in names, so those two lose a tie. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ');

  private static final int SAMPLE_ROWS = 60;
  private static final int SAMPLE_BYTES = 1 << 18;

  private Delimiters() {}

  public static Table open(Part part, Reading reading) {
    Encodings.Decoding decoding = Encodings.ofTable(part, reading);
    char delimiter = choose(part, decoding, reading);
    if (delimiter == '\t' || delimiter == '|') {
      var unquoted = new CsvTable(part, decoding, delimiter, false, reading);
      if (Quotes.areCharacters(unquoted)) {
        return unquoted;
      }
    }
    return new CsvTable(part, decoding, delimiter, true, reading).warningOfQuotes();
  }

  private static char choose(Part part, Encodings.Decoding decoding, Reading reading) {
    String stated = reading.fields.text(Field.DELIMITER);
    if (stated != null) {
      return named(stated, reading);
    }
    Matcher hint = HINT.matcher(new String(Formats.head(part, 64), decoding.charset()));
    if (hint.lookingAt()) {
      return hint.group(1).charAt(0);
    }
    char best = ',';
    int bestFit = 0;
    for (char candidate : CANDIDATES) {
      int fit =
          fit(new CsvTable(part, decoding, candidate, true, reading), candidate == ' ', reading);
      if (fit > bestFit) {
        best = candidate;
        bestFit = fit;
      }
    }
    return best;
  }

  /** Whether the row is Excel's {@code sep=;}, which the delimiter itself may have split. */
  static boolean isHint(Row row) {
    return row.width() == 1 && row.cell(0).matches("(?i)sep=.?");
  }

  private static char named(String name, Reading reading) {
    Character known = NAMES.get(Wording.lower(name));
    if (known != null) {
      return known;
    }
    if (name.length() != 1 || "\"\r\n#".contains(name)) {
      throw reading.fatal(
          Field.DELIMITER.pointer(),
          "'delimiter' must be one character, or comma, semicolon, tab, pipe or space, but is "
              + Wording.quote(name)
              + ".");
    }
    return name.charAt(0);
  }

  /** The share of rows that have the commonest width, and more for a header with known names. */
  private static int fit(Table table, boolean spaces, Reading reading) {
    List<Row> rows = new ArrayList<>();

    try {
      table.addHead(rows, SAMPLE_ROWS, SAMPLE_BYTES);
    } catch (InvalidInputException e) {
      if (e.kind() == InvalidInputException.Kind.TOO_LARGE) {
        throw e;
      }
      // Quotes make no sense under a wrong delimiter. Under the right one, the reading reports it.
    }
    long alike =
        rows.stream()
            .filter(row -> row.cells().length > 1)
            .collect(Collectors.groupingBy(row -> row.cells().length, Collectors.counting()))
            .values()
            .stream()
            .max(Long::compare)
            .orElse(0L);
    if (alike == 0) {
      return 0;
    }
    int share = (int) (1000 * alike / rows.size());
    boolean header =
        rows.stream()
            .limit(TableStart.MOST_TITLE_ROWS)
            .anyMatch(row -> ColumnNames.known(row, reading.fields) >= 2);
    if (!spaces) {
      return share + (header ? 1000 : 0);
    }
    // Spaces part cells only where they part numbers, and never next to another delimiter.
    Row last = rows.get(rows.size() - 1);
    boolean numbers =
        Arrays.stream(last.cells()).filter(NumberText::isNumber).count()
            >= (last.cells().length == 3 && alike == rows.size() ? 1 : 2);
    return numbers
            && Arrays.stream(last.cells())
                .noneMatch(cell -> cell.matches("[,;|].*|.*[,;|]|.*[;|\t].*"))
        ? share + (header ? 500 : -1)
        : 0;
  }
}
