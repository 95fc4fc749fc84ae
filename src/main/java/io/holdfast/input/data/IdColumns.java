package io.holdfast.input.data;

import io.holdfast.input.fields.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of the columns and properties that may give ids, when the caller names none. */
public final class IdColumns {
  /** Names that serve as ids if their values are distinct, the likeliest first. */
  public static final List<String> NAMES =
      List.of(
          "code", "iata", "key", "name", "label", "site", "station", "place", "city", "town",
          "node");

  /** The rank of the first name that is only id-like, and not one of {@link #NAMES}. */
  public static final int FIRST_ID_LIKE = NAMES.size() + 1;

  /** Later kinds are less likely. Each matches a name's words, joined by spaces. */
  private static final List<Pattern> ID_LIKE =
      Stream.of(
              "(geo ?id|geo ?code|gisjoin|fips|uu?id|guid|identifier|geoid ?fq) ?\\d{0,4}|(lsoa|msoa|oa) ?\\d\\d ?cd",
              "(?!(object|row|feature|unnamed) id$)(.+ id( ?\\d{1,4})?|id .+)|(stop|site|store|station|node|point|place|facility|customer|client|location|loc|tract|depot|zone|osm)id",
              "(.+ )?(code|nr|no|num|number|nummer)|zip(code)?|postcode|plz|tract|tractce\\d{0,2}|zcta5?(ce)?\\d{0,2}|icao|ref",
              "(object|row|feature) ?id( \\d)?|[fgo]id|ogc fid|index|idx|unnamed 0")
          .map(Pattern::compile)
          .toList();

  private IdColumns() {}

  /** How likely a column of this name holds the ids: 0 is likeliest, and -1 is not at all. */
  public static int rank(String name) {
    String key = Words.key(name);
    if (key.equals("id") || NAMES.contains(key)) {
      return NAMES.indexOf(key) + 1;
    }
    String words = name.equals("#") ? "no" : String.join(" ", Words.of(name));
    for (int kind = 0; kind < ID_LIKE.size(); kind++) {
      if (ID_LIKE.get(kind).matcher(words).matches()) {
        return FIRST_ID_LIKE + kind;
      }
    }
    return -1;
  }
}
