package io.holdfast.input.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Encodings;
import io.holdfast.input.file.Formats;
import io.holdfast.input.table.Row;
import io.holdfast.input.table.Table;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A delimited text file whose encoding and delimiter are known. */
final class CsvTable implements Table {
  private static final int LONGEST_CELL = 1 << 20;
  private static final int MOST_CELLS = 1 << 18;
  private static final int LONGEST_ROW = 8 << 20;

  /** Unicode keeps this one out of all text. */
  private static final char NO_QUOTE = '\uffff';

  private final Part part;
  private final Encodings.Decoding decoding;
  private final char delimiter;
  private final boolean quoted;
  private final Reading reading;
  private long reserved;
  private boolean warnsOfQuotes;

  /** Takes whether quotes enclose cells, or are characters like any other. */
  CsvTable(
      Part part, Encodings.Decoding decoding, char delimiter, boolean quoted, Reading reading) {
    this.part = part;
    this.decoding = decoding;
    this.delimiter = delimiter;
    this.quoted = quoted;
    this.reading = reading;
  }

  @Override
  public boolean isCommaSeparated() {
    return delimiter == ',';
  }

  @Override
  public boolean isSemicolonSeparated() {
    return delimiter == ';';
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    scanAsWritten(row -> visitor.test(quoted ? row : Quotes.unwrap(row)));
  }

  /** Makes it warn of the first quoted cell that looks as if it had swallowed rows. */
  CsvTable warningOfQuotes() {
    warnsOfQuotes = true;
    return this;
  }

  private void checkSpan(String cell, int line) {
    if (warnsOfQuotes && Quotes.holdsRows(cell, delimiter)) {
      warnsOfQuotes = false;
      reading.warn(
          "quote-spans-rows",
          "%s has a quote on line %d that is closed only on a later line, and what it encloses looks like rows: %s. It was read as one cell. If they are rows, remove the quotes."
              .formatted(Formats.subject(part), line, Wording.quote(cell)));
    }
  }

  /** Whether there is a quote anywhere. */
  boolean hasQuote() {
    char[] block = new char[8192];
    try (Reader text = open()) {
      for (int length = text.read(block); length >= 0; length = text.read(block)) {
        if (new String(block, 0, length).indexOf('"') >= 0) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw translate(e, 0);
    }
  }

  /** The same, with the quotes left in a table whose quotes are only characters. */
  void scanAsWritten(Predicate<Row> visitor) {
    var cells = new Cells();
    try (Reader text = open();
        CsvReader<Row> rows =
            CsvReader.builder()
                .fieldSeparator(delimiter)
                .quoteCharacter(quoted ? '"' : NO_QUOTE)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(quoted && delimiter != ' ' && delimiter != '\t')
                .allowUnclosedQuote(false)
                .maxBufferSize(LONGEST_CELL)
                .build(cells, text)) {
      for (Row row : rows) {
        boolean hint = row.line() == 1 && Delimiters.isHint(row);
        if (row.width() > 0 && !hint && !visitor.test(row)) {
          return;
        }
      }
    } catch (CsvParseException | UncheckedIOException | IOException e) {
      throw translate(e, cells.line);
    }
  }

  /** Leaves out a byte-order mark, which would hide the quote that opens the first cell. */
  private Reader open() throws IOException {
    var text =
        new PushbackReader(new InputStreamReader(part.source().open(), decoding.newDecoder()));
    try {
      int first = text.read();
      if (first >= 0 && first != 0xfeff) {
        text.unread(first);
      }
      return text;
    } catch (IOException | RuntimeException e) {
      text.close();
      throw e;
    }
  }

  /** FastCSV wraps whatever is thrown beneath it, so the cause tells whose failure it is. */
  private RuntimeException translate(Exception failure, int line) {
    Throwable cause = failure;
    while ((cause instanceof CsvParseException || cause instanceof UncheckedIOException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof CharacterCodingException) {
      return Formats.malformed(
          part,
          "has bytes that are not text in "
              + decoding.charset().name()
              + ". Name its encoding in 'charset', or save it as UTF-8.");
    }
    if (cause instanceof IOException io) {
      return new UncheckedIOException(io);
    }
    if (cause instanceof RuntimeException other && !(cause instanceof CsvParseException)) {
      return other;
    }
    return Formats.malformed(
        part,
        "is not valid CSV in the row that starts on line "
            + Math.max(1, line)
            + ": a quote is not closed, text follows a closing quote, or a cell is far too long. Put a cell with a quote in quotes, and double the quote inside.");
  }

  /** Collects each row's cells, within bounds. */
  private final class Cells extends CsvCallbackHandler<Row> {
    private final List<String> cells = new ArrayList<>();
    private int line;
    private long characters;

    @Override
    protected void beginRecord(long startingLineNumber) {
      line = (int) Math.min(startingLineNumber, Integer.MAX_VALUE);
      cells.clear();
      characters = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      if (delimiter == ' ' && length == 0 && !quoted) {
        return;
      }
      characters += length;
      if (cells.size() == MOST_CELLS || characters > LONGEST_ROW) {
        throw new InvalidInputException(
            InvalidInputException.Kind.TOO_LARGE,
            Formats.pointer(part),
            "Line %d is past the fixed limit of %d cells or 8 MiB in a row. Check its line ends; send a matrix so wide as JSON."
                .formatted(line, MOST_CELLS));
      }
      if (48L * cells.size() + characters > reserved + (1 << 16)) {
        reading.meter.reserve(1 << 18);
        reserved += 1 << 16;
      }
      String cell = Row.trim(new String(buffer, offset, length));
      if (quoted && cell.indexOf(delimiter) >= 0) {
        checkSpan(cell, line);
      }
      // Exports write ="007" so that a spreadsheet keeps the zeros.
      boolean guarded =
          cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
      cells.add(guarded ? cell.substring(2, cell.length() - 1) : cell);
    }

    @Override
    protected RecordType getRecordType() {
      return cells.isEmpty() ? RecordType.EMPTY : RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return cells.size();
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
      cells.clear();
    }

    @Override
    protected void setEmpty() {
      cells.clear();
    }

    @Override
    protected Row buildRecord() {
      return new Row(line, cells.toArray(String[]::new), null);
    }
  }
}
