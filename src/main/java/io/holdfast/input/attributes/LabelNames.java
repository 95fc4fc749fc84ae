package io.holdfast.input.attributes;

import io.holdfast.input.fields.Wording;
import java.util.List;
import java.util.regex.Pattern;

/** The members and columns that name a place to people, where the request names none. */
public final class LabelNames {
  private static final List<String> OWN_NAMES =
      List.of("label", "name", "title", "nom", "nombre", "nome", "naam", "bezeichnung");
  private static final List<String> KINDS_OF_PLACE =
      List.of(
          "site",
          "station",
          "facility",
          "depot",
          "store",
          "place",
          "city",
          "town",
          "village",
          "municipality",
          "ort",
          "stadt",
          "gemeinde",
          "ville",
          "commune",
          "ciudad",
          "address");

  /** Such as stop_name, NAME10 and name:en; but not a surname, or a wider region's name. */
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?!sur|file|user|state|country|region|province|layer).+name|name(\\d+|en|lsad\\d*)");

  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]");

  private LabelNames() {}

  /** How likely the name is that of the labels, from 0 for the likeliest; or -1 for not at all. */
  public static int rank(String name) {
    String key = Wording.lower(letters(name));
    if (OWN_NAMES.contains(key)) {
      return OWN_NAMES.indexOf(key);
    }
    if (COMPOUND.matcher(key).matches()) {
      return OWN_NAMES.size();
    }
    int kind = KINDS_OF_PLACE.indexOf(key);
    return kind < 0 ? -1 : OWN_NAMES.size() + 1 + kind;
  }

  /** The letters and digits of a name. */
  static String letters(String name) {
    return BREAKS.matcher(Wording.shorten(name)).replaceAll("");
  }
}
