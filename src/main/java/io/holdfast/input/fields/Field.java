package io.holdfast.input.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every field of a request other than its data. Its key is its name in camel case. */
public enum Field {
  K,
  L,
  METRIC,
  REQUIRED,
  FORBIDDEN,
  IMPROVE,
  SUBROUTINE,
  SWAPS,
  ANCHORS,
  TIME_LIMIT,
  SEED,
  CENTERS_ARE_CLIENTS,
  OUTLIERS,
  CHARGE,
  RADIUS,
  MIN_SEPARATION,
  CENTERS,
  FAILED,
  ASSIGNMENTS,
  TARGET_GAP,
  FAILURE_REPORT,

  // What a point pays.
  RANK_WEIGHTS,
  FAILURE_PROBABILITY,
  COVER_RADIUS,
  COVER_SHARE,
  MAX_DISTANCE,

  // What a site costs, and what it can hold.
  OPENING_COST,
  BUDGET,
  START,
  MAX_MOVES,
  CAPACITY,
  DEMAND,
  RESERVE,

  // Roads.
  DIRECTED,
  MAP,
  PROFILE,
  AVOID,
  MAX_SNAP,

  // A curve's range, where k cannot be an object.
  FROM,
  TO,
  STEP,

  // How to read files.
  CONTENT,
  DIRECTION,
  MEASURE,
  CHARSET,
  DELIMITER,
  DECIMAL,
  HEADER,
  ROW_LABELS,
  SHEET,
  LAYER,
  SITE_LAYER,
  CRS,
  BAD_ROWS,

  // Which columns to use.
  ID_COLUMN,
  LAT_COLUMN,
  LON_COLUMN,
  X_COLUMN,
  Y_COLUMN,
  GEOMETRY_COLUMN,
  COORDINATE_COLUMNS,
  WEIGHT_COLUMN,
  ZONE_COLUMN,
  L_COLUMN,
  LABEL_COLUMN,
  KEEP_COLUMNS,
  SITE_ID_COLUMN,
  SITE_LAT_COLUMN,
  SITE_LON_COLUMN,
  SITE_X_COLUMN,
  SITE_Y_COLUMN,
  FROM_COLUMN,
  TO_COLUMN,
  VALUE_COLUMN;

  private static final Map<String, Field> BY_KEY =
      Arrays.stream(values()).collect(Collectors.toMap(Field::key, field -> field));

  private final String key = camelCase(name());

  public static @Nullable Field named(String key) {
    return BY_KEY.get(key);
  }

  /** What to do about a name that is no field's: a sentence with a space before it. */
  public static String adviceOn(String unknown) {
    String closest =
        switch (unknown) {
          case "callback" -> " Give it in the query of a job.";
          case Reading.ROADS -> " Send the extract as a file of a form: curl -F roads=@map.osm.pbf";
          default -> Wording.didYouMean(unknown, allKeys());
        };
    return closest.isEmpty() ? " Remove it; the fields are listed at /swagger-ui.html." : closest;
  }

  private static List<String> allKeys() {
    return Stream.concat(
            Arrays.stream(DataKind.values()).map(DataKind::key),
            Arrays.stream(values()).map(Field::key))
        .toList();
  }

  public String key() {
    return key;
  }

  public String pointer() {
    return "/" + key;
  }

  public boolean isList() {
    return switch (this) {
      case REQUIRED, FORBIDDEN, ANCHORS, CENTERS, FAILED, START, ASSIGNMENTS, RANK_WEIGHTS, AVOID ->
          true;
      case COORDINATE_COLUMNS, KEEP_COLUMNS -> true;
      default -> false;
    };
  }

  public boolean namesColumn() {
    return key.contains("Column");
  }

  /** The field that overrides this one for the file of sites, if there is one. */
  public @Nullable Field forSites() {
    return switch (this) {
      case LAYER -> SITE_LAYER;
      case ID_COLUMN -> SITE_ID_COLUMN;
      case LAT_COLUMN -> SITE_LAT_COLUMN;
      case LON_COLUMN -> SITE_LON_COLUMN;
      case X_COLUMN -> SITE_X_COLUMN;
      case Y_COLUMN -> SITE_Y_COLUMN;
      default -> null;
    };
  }

  private static String camelCase(String name) {
    var key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_') {
        key.append(i > 0 && name.charAt(i - 1) == '_' ? c : Character.toLowerCase(c));
      }
    }
    return key.toString();
  }
}
