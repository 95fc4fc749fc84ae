package io.holdfast.input.fields;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** The words of a column's name, without case, accents and punctuation. */
public final class Words {
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern UNIT = Pattern.compile("(?<=\\S)\\s*[(\\[][^)\\]]*[)\\]]$");
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Words() {}

  /** Such as stop and lat for stop_lat or StopLat. */
  public static List<String> of(String name) {
    String plain =
        MARKS
            .matcher(Normalizer.normalize(Wording.shorten(name), Normalizer.Form.NFKD))
            .replaceAll("");
    return BREAK.splitAsStream(plain).filter(word -> !word.isEmpty()).map(Wording::lower).toList();
  }

  /** The same, without a unit in brackets at the end. */
  public static List<String> withoutUnit(String name) {
    return of(UNIT.matcher(NumberText.ascii(Wording.shorten(name))).replaceFirst(""));
  }

  /** The name as it is compared. */
  public static String key(String name) {
    return String.join("", withoutUnit(name));
  }
}
