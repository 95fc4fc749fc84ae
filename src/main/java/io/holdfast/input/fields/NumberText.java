package io.holdfast.input.fields;

import java.util.regex.Pattern;
import tools.jackson.core.io.NumberInput;

/** Reads numbers as people write them. Text that is no number gives NaN. */
public final class NumberText {
  private static final int LONGEST = 100;

  /** Groups of three, or India's groups of two before the last three. */
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:(_\\d{3})+|(_\\d{2})+_\\d{3})(\\.\\d*)?");

  private NumberText() {}

  /** The text with ASCII in place of full-width characters and the digits of other scripts. */
  public static String ascii(String text) {
    char[] chars = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '\u0660' && toAscii(c) != c) {
        chars = chars == null ? text.toCharArray() : chars;
        chars[i] = toAscii(c);
      }
    }
    return chars == null ? text : new String(chars);
  }

  private static char toAscii(char c) {
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    boolean arabicDecimalMark = c == '\u066b';
    return arabicDecimalMark
        ? '.'
        : Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : c;
  }

  /** A number as programs write it: with a decimal point, and no thousands marks. */
  public static double plain(String text) {
    int at = skipSign(text, 0);
    int end = skipDigits(text, at);
    int digits = end - at;
    if (end < text.length() && text.charAt(end) == '.') {
      at = end + 1;
      end = skipDigits(text, at);
      digits += end - at;
    }
    if (end < text.length() && (text.charAt(end) | 0x20) == 'e') {
      at = skipSign(text, end + 1);
      end = skipDigits(text, at);
      digits = end > at ? digits : 0;
    }
    return digits > 0 && end == text.length() && end <= LONGEST
        ? NumberInput.parseDouble(text, true)
        : Double.NaN;
  }

  /**
   * A number with this decimal mark, whose thousands may be marked by the other, a space or an
   * apostrophe.
   */
  public static double parse(String text, char decimalMark) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    char[] normal = ascii(text).toCharArray();
    char groupMark = 0;
    for (int i = 0; i < normal.length; i++) {
      char c = normal[i];
      if (c == decimalMark) {
        normal[i] = '.';
      } else if (c == '.' || c == ',' || c == '\'' || c == '’' || Character.isSpaceChar(c)) {
        char mark = Character.isSpaceChar(c) ? ' ' : c;
        if (groupMark != 0 && groupMark != mark) {
          return Double.NaN;
        }
        normal[i] = '_';
        groupMark = mark;
      } else if (c == '−' || c == '–') {
        normal[i] = '-';
      }
    }
    String plain = new String(normal);
    if (groupMark != 0) {
      return text.indexOf('_') < 0 && GROUPED.matcher(plain).matches()
          ? plain(plain.replace("_", ""))
          : Double.NaN;
    }
    return plain(plain);
  }

  /** Whether it is a number under either decimal mark. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
  }

  /** Whether the one mark in it may be a decimal mark or a thousands mark, as in 1,234. */
  public static boolean isAmbiguous(String text) {
    int mark = text.length() - 4;
    if (mark < 1 || mark > 4 || (text.charAt(mark) != '.' && text.charAt(mark) != ',')) {
      return false;
    }
    return !Double.isNaN(parse(text, '.')) && !Double.isNaN(parse(text, ','));
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
