package io.holdfast.input.fields;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts a caller's words and numbers into messages. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 20;

  private Wording() {}

  /** The text in quotes, cut short and without control characters. */
  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  public static String shorten(String text) {
    var shown = new StringBuilder();
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .map(
            c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? ' ' : c)
        .forEach(shown::appendCodePoint);
    return shown.length() < text.length() ? shown + "..." : shown.toString();
  }

  /** How a message calls a place: by its id, or by its label and id. */
  public static String place(String id, String label) {
    return label.isEmpty() || label.equals(id)
        ? shorten(id)
        : shorten(label) + " (id " + shorten(id) + ")";
  }

  /** The first few texts, quoted. */
  public static String list(Collection<String> texts) {
    String first =
        texts.stream().limit(LONGEST_LIST).map(Wording::quote).collect(Collectors.joining(", "));
    return texts.size() > LONGEST_LIST
        ? first + " and " + (texts.size() - LONGEST_LIST) + " more"
        : first;
  }

  /** A number as people write it: 3, not 3.0. */
  public static String number(double value) {
    boolean ordinary = Math.abs(value) < 1e15 && (value == 0 || Math.abs(value) > 1e-6);
    return ordinary
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** A count with its noun: "1 row", "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** One step of a JSON pointer, with its slash. */
  public static String step(String name) {
    return "/" + shorten(name).replace("~", "~0").replace("/", "~1");
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** A sentence that suggests the closest choice, with a space before it; or nothing. */
  public static String didYouMean(String given, Collection<String> choices) {
    String typed = lower(shorten(given));
    Comparator<String> byCloseness =
        Comparator.comparingInt(choice -> edits(typed, lower(shorten(choice))));
    return choices.stream()
        .min(byCloseness)
        .filter(best -> edits(typed, lower(shorten(best))) <= (typed.length() + 1) / 3)
        .map(best -> " Did you mean " + quote(best) + "?")
        .orElse("");
  }

  /** Levenshtein's distance. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
