package io.holdfast.input.workbook;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.data.MeteredInts;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.XmlCursor;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a cell's number format says about its meaning. A workbook stores a span of time as a part of
 * a day, a date as a count of days, and a code such as 01067 as a number shown with five digits.
 */
final class CellFormats {
  private static final int NUMBER = 0;
  private static final int SPAN = -1;
  private static final int DATE = -2;

  private static final int LONGEST_CODE = 255;
  private static final long MILLIS_IN_A_DAY = 86_400_000;
  private static final int DAYS_TO_YEAR_10000 = 2_958_466;

  /** Literal text, colours, conditions, locales, and the fraction of a second. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "\"[^\"]*\"|[\\\\_*].|\\[(?!h+]|m+]|s+])[^]]*]|am/pm|a/p|general|standard|(?<=s|s])[.,]0+");

  /** Strict Open XML may write a time of day with the day on which the calendar starts. */
  private static final Pattern FIRST_DAY = Pattern.compile("^(1899-12-3[01]|1904-01-01)?T");

  private final LocalDate dayZero;
  private final MemoryMeter meter;
  private final Map<Integer, Integer> kindOfFormat = new HashMap<>();

  /** For each style: one of the kinds above, or the least number of digits that it shows. */
  private final MeteredInts kindOfStyle;

  CellFormats(boolean countsFrom1904, MemoryMeter meter) {
    this.meter = meter;
    dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    kindOfStyle = new MeteredInts(meter);
  }

  /** Takes the next element of the style sheet. */
  void read(XmlCursor xml) {
    if (xml.is("numFmts")) {
      for (int list = xml.depth(); xml.nextWithin(list); ) {
        meter.reserve(80);
        kindOfFormat.put(xml.count("numFmtId"), kindOf(xml.attribute("formatCode")));
      }
    } else if (xml.is("cellXfs")) {
      for (int list = xml.depth(); xml.nextWithin(list); ) {
        if (xml.is("xf")) {
          int format = xml.count("numFmtId");
          kindOfStyle.add(kindOfFormat.getOrDefault(format, builtInKind(format)));
        }
      }
    }
  }

  /** The formats that ECMA-376 numbers, in its part 1, section 18.8.30. */
  private static int builtInKind(int format) {
    return switch (format) {
      case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> SPAN;
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58 -> DATE;
      default -> NUMBER;
    };
  }

  private static int kindOf(String code) {
    if (code.length() > LONGEST_CODE) {
      return NUMBER;
    }
    if (code.matches("0+")) {
      return code.length();
    }
    String fields = DECORATION.matcher(Wording.lower(code)).replaceAll("").split(";", 2)[0];
    if (fields.matches(".*[0#?@].*")) {
      return NUMBER;
    }
    if (fields.matches(".*([hs]|\\[m).*") && !fields.matches(".*(y|mmm|d.*m.*h|m.*d).*")) {
      return SPAN;
    }
    return fields.matches(".*[ymd].*") ? DATE : NUMBER;
  }

  private int kind(int style) {
    return style >= 0 && style < kindOfStyle.size() ? kindOfStyle.get(style) : NUMBER;
  }

  /**
   * A stored number as text: 0:12:30 for a span of time, 2021-03-04 for a date, else its digits.
   */
  String show(String stored, double value, int style) {
    int kind = kind(style);
    if (kind == SPAN && Math.abs(value) < DAYS_TO_YEAR_10000) {
      return span(value);
    }
    if (kind == DATE && value >= 0 && value < DAYS_TO_YEAR_10000) {
      String day = dayZero.plusDays((long) value).toString();
      return value % 1 == 0 ? day : day + " " + span(value % 1);
    }
    // The digits of a long code are more than a double holds.
    String digits =
        value % 1 == 0 && Math.abs(value) > 1e14 ? Value.digits(new BigDecimal(stored)) : null;
    String shown = digits == null ? Wording.number(value) : digits;
    return value >= 0 && value % 1 == 0
        ? "0".repeat(Math.max(0, kind - shown.length())) + shown
        : shown;
  }

  /** A date or a time that is stored in ISO 8601. */
  String showIso(String stored, int style) {
    return kind(style) == SPAN ? FIRST_DAY.matcher(stored).replaceFirst("") : stored;
  }

  private static String span(double days) {
    Duration span = Duration.ofMillis(Math.round(Math.abs(days) * MILLIS_IN_A_DAY));
    String clock =
        (days < 0 ? "-" : "")
            + span.toHours()
            + ":"
            + padded(span.toMinutesPart(), 100)
            + ":"
            + padded(span.toSecondsPart(), 100);
    return span.toMillisPart() == 0 ? clock : clock + "." + padded(span.toMillisPart(), 1000);
  }

  private static String padded(int number, int powerOfTen) {
    return Integer.toString(powerOfTen + number).substring(1);
  }
}
