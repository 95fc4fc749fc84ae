package io.holdfast.input.fields;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads spans of time as seconds. Text that is none gives NaN. */
public final class TimeSpans {
  private static final int LONGEST = 60;
  private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d+)?)";

  /** 1:05:00, and with days as Python, pandas, PostgreSQL and .NET write them. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{1,5})(?: days?,? |\\.))?(\\d{1,7}):([0-5]?\\d):([0-5]?\\d(?:[.,]\\d+)?)");

  private static final Pattern SHORT_CLOCK = Pattern.compile("(\\d{1,7}):([0-5]\\d(?:[.,]\\d+)?)");

  private static final Pattern ISO =
      Pattern.compile("P(?:#D)?(?:T(?:#H)?(?:#M)?(?:#S)?)?".replace("#", AMOUNT));

  /** 1 hour 5 mins, 1h5m, 90s. A lone m is left out, since it may be metres. */
  private static final Pattern WORDS =
      Pattern.compile(
          ("(?i)(?![\\d.,]+ ?m$)(?:# ?d(?:ays?)?,? ?)?(?:# ?h(?:ours?|rs?)?,? ?)?"
                  + "(?:# ?m(?:in(?:ute)?s?)?,? ?)?(?:# ?s(?:ec(?:ond)?s?)?)?")
              .replace("#", AMOUNT));

  private static final List<Pattern> WHOLE_FORMS = List.of(CLOCK, WORDS, ISO);
  private static final double[] SECONDS_IN_PART = {86_400, 3600, 60, 1};

  private TimeSpans() {}

  /** A span that shows its units: 0:12:30, 2 days 01:00:00, PT12M30S, 1 hour 5 mins or 750s. */
  public static double seconds(String text) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    for (Pattern form : WHOLE_FORMS) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return sum(parts);
      }
    }
    return Double.NaN;
  }

  /** A span such as 12:30, in the unit of its second part, which may be minutes or seconds. */
  public static double sixtieths(String text) {
    Matcher parts = SHORT_CLOCK.matcher(text);
    return text.length() <= LONGEST && parts.matches()
        ? 60 * amount(parts.group(1)) + amount(parts.group(2))
        : Double.NaN;
  }

  public static boolean isSpan(String text) {
    return !Double.isNaN(seconds(text)) || !Double.isNaN(sixtieths(text));
  }

  private static double sum(Matcher parts) {
    double seconds = 0;
    boolean any = false;
    for (int part = 0; part < SECONDS_IN_PART.length; part++) {
      String amount = parts.group(part + 1);
      if (amount != null) {
        seconds += SECONDS_IN_PART[part] * amount(amount);
        any = true;
      }
    }
    return any ? seconds : Double.NaN;
  }

  /** A comma before three digits may mark thousands, and so gives no amount. */
  private static double amount(String text) {
    return text.indexOf(',') > 0 && NumberText.isAmbiguous(text)
        ? Double.NaN
        : NumberText.plain(text.replace(',', '.'));
  }
}
