package io.holdfast.input.fields;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A latitude or a longitude as planners write it: 52.5, 52,5, 52.5N, S 33.9, 52°31'12"N, 52 31 12
 * N, 52:31:12 or 52° 31.2'.
 *
 * @param hemisphere N, S, E or W; a space if there is no letter
 */
public record Degrees(double value, char hemisphere) {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?)";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "([NSEWO])?\\h*([-+−–])?\\h*"
              + NUMBER
              + "(?:(?:\\h*(?:[°º˚d]|deg|[:-](?=\\d))\\h*|\\h+)(?:"
              + NUMBER
              + "(?:(?:\\h*['′’´m]\\h*|[:-](?=\\d)|\\h+)(?:"
              + NUMBER
              + "\\h*(?:[\"″”]|''|′′|’’|´´|s(?=\\h*[NSEWO]))?)?)?)?)?"
              + "\\h*([NSEWOnsewo])?");

  /** Null if the text is no angle. */
  public static @Nullable Degrees parse(String written) {
    String text = NumberText.ascii(written);
    double plain = NumberText.plain(text.replace(',', '.'));
    if (!Double.isNaN(plain)) {
      return new Degrees(plain, ' ');
    }
    Matcher parts = WRITTEN.matcher(text);
    if (text.length() > 60
        || !parts.matches()
        || (parts.group(1) != null && parts.group(6) != null)) {
      return null;
    }
    double value = 0;
    double unit = 1;
    for (int group = 3; group <= 5 && parts.group(group) != null; group++) {
      double part = NumberText.plain(parts.group(group).replace(',', '.'));
      boolean last = group == 5 || parts.group(group + 1) == null;
      if ((group > 3 && part > 60) || (!last && part != Math.rint(part))) {
        return null;
      }
      value += part / unit;
      unit *= 60;
    }
    String letter =
        parts.group(1) != null ? parts.group(1) : Objects.requireNonNullElse(parts.group(6), " ");
    char hemisphere = Character.toUpperCase(letter.charAt(0));
    boolean minus = parts.group(2) != null && !parts.group(2).equals("+");
    if (minus && (hemisphere == 'N' || hemisphere == 'E')) {
      return null;
    }
    return new Degrees(
        minus || hemisphere == 'S' || hemisphere == 'W' ? -value : value, hemisphere);
  }

  public boolean isLatitude() {
    return hemisphere == 'N' || hemisphere == 'S';
  }

  public boolean isLongitude() {
    return hemisphere != ' ' && !isLatitude();
  }
}
