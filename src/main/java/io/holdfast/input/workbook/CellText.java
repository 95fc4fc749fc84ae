package io.holdfast.input.workbook;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.file.Archive;
import io.holdfast.input.file.Formats;
import io.holdfast.input.file.XmlCursor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of a cell or of a shared string. */
final class CellText {
  private static final int LONGEST = 1 << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private CellText() {}

  static String plain(XmlCursor xml, Archive archive) {
    return unescape(xml.text(LONGEST, () -> tooLong(archive)));
  }

  /** A string that may be in runs of several fonts, without its phonetic reading aids. */
  static String rich(XmlCursor xml, Archive archive) {
    var text = new StringBuilder();
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      boolean shown = xml.is("t");
      if (shown || xml.is("rPh")) {
        String run = xml.text(LONGEST - text.length(), () -> tooLong(archive));
        text.append(shown ? run : "");
      }
    }
    return unescape(text.toString());
  }

  /** Undoes the format's own escapes, such as _x000D_ for a carriage return. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static InvalidInputException tooLong(Archive archive) {
    return Formats.malformed(archive.part, "has a cell of more than 1 Mi characters. Shorten it.");
  }
}
