package io.holdfast.input.table;

import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a table that hold no data, of which one warning tells. */
public final class SkippedLines {
  private static final int MOST_SHOWN = 5;
  private static final Pattern FOOTER_START =
      Pattern.compile(
          "(?i)\\(?(grand |sub)?(totals?|sum|summe|gesamt|insgesamt|sources?|quelle|notes?|generated|exported|end of|\\d+ (rows?|records?))\\b");

  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|insgesamt|average|mean):?");

  private final Reading reading;
  private final String subject;
  private final List<String> shown = new ArrayList<>();
  private long count;

  SkippedLines(Reading reading, String subject) {
    this.reading = reading;
    this.subject = subject;
  }

  /** Whether a row reads like a total or a note: by its first word, or by having no delimiter. */
  static boolean isFooter(Row row, Row header) {
    if (row.typed() == null && row.cells().length == 1) {
      return header.cells().length > 1 && !NumberText.isNumber(row.cell(0));
    }
    return FOOTER_START.matcher(row.firstText()).lookingAt();
  }

  /** Whether a row is a line that psql or Markdown draws under a header. */
  static boolean isRule(Row row) {
    return row.firstText().length() >= 3
        && Arrays.stream(row.cells())
            .allMatch(cell -> cell.chars().allMatch(c -> "-+=:".indexOf(c) >= 0));
  }

  /** Whether a label is nothing but a word for a row or a column of totals. */
  public static boolean isTotal(String label) {
    return label.length() < 16 && TOTAL.matcher(label).matches();
  }

  void add(Row row) {
    if (count++ < MOST_SHOWN) {
      shown.add(row.line() + " (" + Wording.quote(row.firstText()) + ")");
    }
  }

  void warn() {
    if (count > 0) {
      reading.warn(
          "lines-skipped",
          "%s has %s with a title, units, a total, a note or a repeated header in place of data. Skipped: line %s%s."
              .formatted(
                  subject,
                  Wording.count(count, "line"),
                  String.join(", line ", shown),
                  count > MOST_SHOWN ? " and more" : ""));
    }
  }
}
