package io.holdfast.input.task;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.holdfast.input.Part;
import io.holdfast.input.Source;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.json.JsonRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first line of a table that is the whole body may hold the request's fields, as in {@code #
 * options: {"k": 3, "l": 2}}. It counts only where no parameter gives l.
 */
public final class OptionsLine {
  private static final int LONGEST = 1 << 16;

  /** Of bytes, with the byte-order mark of UTF-8 as the first group. */
  private static final Pattern LINE =
      Pattern.compile("((?:\\xEF\\xBB\\xBF)?)# *options: *(\\{[^\\r\\n]*)(?=[\\r\\n])");

  private OptionsLine() {}

  /** Reads such a line, and gives the table with that line left blank. */
  public static Part read(Part table, Reading reading) {
    if (!table.name().equals(Part.BODY)) {
      return table;
    }
    byte[] head = head(table.source());
    Matcher line = LINE.matcher(new String(head, ISO_8859_1));
    if (!line.lookingAt()) {
      return table;
    }
    Source json = Source.of(Arrays.copyOfRange(head, line.start(2), line.end(2)));
    JsonRequest.readOwnOptions(
        new JsonFile(new Part(JsonRequest.OPTIONS, null, null, json), null, reading), reading);
    byte[] mark = Arrays.copyOf(head, line.end(1));
    int length = line.end();
    return new Part(
        table.name(),
        table.contentType(),
        table.fileName(),
        () -> {
          InputStream rest = table.source().open();
          rest.skipNBytes(length);
          return new SequenceInputStream(new ByteArrayInputStream(mark), rest);
        });
  }

  private static byte[] head(Source source) {
    try (InputStream in = source.open()) {
      return in.readNBytes(LONGEST);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
