package io.holdfast.input.gis;

import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFReader;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of a shapefile's .dbf file, with their text in the right encoding. */
final class DbfRecords {
  private static final int LANGUAGE_DRIVER = 29;

  /** The library reads a header until its end mark, which must come within its stated length. */
  private static final int LONGEST_HEADER = 1 << 16;

  private static final int FIELD_BYTES = 32;
  private static final int END_OF_HEADER = 0x0d;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final DBFReader reader;
  private final Reading reading;

  /** What the request or the .cpg file says. */
  private final @Nullable Charset stated;

  /** What the header says. Programs fill it in by habit, so valid UTF-8 counts for more. */
  private final @Nullable Charset hinted;

  private int read;

  /** Reads the header, and adds the columns to the table. The stream must support marks. */
  DbfRecords(InputStream dbf, @Nullable String cpg, LayerTable table, Reading reading)
      throws IOException {
    this.reading = reading;
    dbf.mark(LONGEST_HEADER);
    byte[] header = dbf.readNBytes(LONGEST_HEADER);
    dbf.reset();
    checkEnd(header);
    String given = reading.fields.text(Field.CHARSET);
    stated = charset(given != null ? given : cpg);
    if (given != null && stated == null) {
      throw reading.fatal(
          Field.CHARSET.pointer(),
          Wording.quote(given)
              + " is no known charset. Give a name such as utf-8 or windows-1252.");
    }
    int driver = header[LANGUAGE_DRIVER] & 0xff;
    hinted = driver == 0 ? null : DBFCharsetHelper.getCharsetByByte(driver);
    // As Latin-1 the bytes come through as they are. Deleted rows keep the others in step.
    reader = guarded(() -> new DBFReader(dbf, StandardCharsets.ISO_8859_1, true));
    for (int field = 1; field < reader.getFieldCount(); field++) {
      table.newColumn(decode(reader.getField(field).getName()));
    }
  }

  /** The next row's values; null if it is deleted. */
  @Nullable List<@Nullable Object> next() throws IOException {
    Object[] row = isAtEnd() ? null : guarded(reader::nextRecord);
    if (row == null) {
      throw new IOException("It has fewer rows of attributes than shapes");
    }
    read++;
    if (Boolean.TRUE.equals(row[0])) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (int field = 1; field < row.length; field++) {
      values.add(plain(row[field]));
    }
    return values;
  }

  boolean isAtEnd() {
    return read >= reader.getRecordCount();
  }

  @SuppressWarnings("JavaUtilDate") // The library gives dates so, at midnight in the default zone.
  private @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Date date) {
      return date.toInstant().atZone(ZoneId.systemDefault()).toLocalDate();
    }
    return value instanceof String text ? decode(text) : value instanceof byte[] ? null : value;
  }

  private String decode(String latin1) {
    byte[] bytes = latin1.getBytes(StandardCharsets.ISO_8859_1);
    if (stated != null) {
      return new String(bytes, stated);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (hinted == null) {
        reading.warn(
            "charset-assumed",
            "A shapefile does not say how its text is encoded, and it was read as windows-1252. If names look wrong, give 'charset'.");
      }
      return new String(bytes, hinted == null ? WINDOWS_1252 : hinted);
    }
  }

  /** A .cpg file may hold a name, or a code page as in 1252, ANSI 1251, 65001 or 88591. */
  private static @Nullable Charset charset(@Nullable String name) {
    if (name == null) {
      return null;
    }
    String bare = name.strip().replaceFirst("(?i)^(ANSI|OEM)\\s*", "");
    String known =
        bare.replaceFirst("^65001$", "UTF-8")
            .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1")
            .replaceFirst("^(932|936|949|950)$", "ms$1")
            .replaceFirst("^(\\d+)$", "cp$1");
    try {
      return Charset.forName(known);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static void checkEnd(byte[] header) throws IOException {
    for (int at = FIELD_BYTES; at < header.length; at += FIELD_BYTES) {
      if (header[at] == END_OF_HEADER) {
        return;
      }
    }
    throw new IOException("The header has no end");
  }

  /** The library reads from an archive in memory, so whatever it throws is the file's fault. */
  private static <T> T guarded(Supplier<T> step) throws IOException {
    try {
      return step.get();
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }
}
