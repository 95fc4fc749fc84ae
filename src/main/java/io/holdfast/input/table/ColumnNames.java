package io.holdfast.input.table;

import io.holdfast.input.data.IdColumns;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The usual names of columns. They are compared without case, accents, spaces or a unit in
 * brackets.
 */
public final class ColumnNames {
  public static final Set<String> LAT =
      words(
          "lat latitude breite breitengrad latitud latitudine breedtegraad geobreite 緯度 纬度 широта");
  public static final Set<String> LON =
      words(
          "lon long lng longitude laenge lange laengengrad langengrad longitud longitudine lengtegraad geolaenge 経度 经度 經度 долгота");
  public static final Set<String> X =
      words("x xcoord xcoordinate coordx pointx posx xpos easting rechtswert");
  public static final Set<String> Y =
      words("y ycoord ycoordinate coordy pointy posy ypos northing hochwert");
  public static final Set<String> Z = words("z zcoord zcoordinate coordz posz zpos");
  public static final Set<String> GEOMETRY =
      words(
          "wkt geometry geom thegeom wktgeom shape geopoint coordinates coords location position latlon latlng latlong lonlat lnglat longlat");
  public static final Set<String> ID = words("id");
  public static final Set<String> WEIGHT = words("weight");
  public static final Set<String> ZONE = words("zone");
  public static final Set<String> L = words("l");

  /** Columns that look like weights, and are none unless the caller says so. */
  public static final Set<String> AMOUNT =
      words("population pop demand einwohner inhabitants weights gewicht");

  public static final Set<String> FROM =
      words(
          "from origin orig source src start input u node1 von point client customer var1 infid incident");
  public static final Set<String> TO =
      words("to destination dest target dst end v node2 nach site facility var2 nearfid");
  public static final Set<String> TIME =
      words(
          "time duration traveltime minutes min mins seconds sec secs hours ms latency rtt dauer zeit fahrzeit");
  public static final Set<String> DISTANCE =
      words(
          "distance dist length len km kilometers kilometres meters metres miles entfernung distanz");
  public static final Set<String> VALUE = words("value cost impedance");

  private static final List<Set<String>> ALL =
      List.of(
          LAT,
          LON,
          X,
          Y,
          GEOMETRY,
          ID,
          WEIGHT,
          ZONE,
          Set.copyOf(IdColumns.NAMES),
          FROM,
          TO,
          TIME,
          DISTANCE,
          VALUE);
  private static final Pattern LABEL_SUFFIX =
      Pattern.compile("(?<=.)(v?id|name|node|code|label|index|idx|zone)$");

  private ColumnNames() {}

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** The name as it is compared. */
  public static String key(String name) {
    return Words.key(name);
  }

  /** The words of a name, such as stop and lat for stop_lat. */
  public static List<String> tokens(String name) {
    return Words.of(name);
  }

  public static boolean hasToken(String name, Set<String> words) {
    return words.contains(key(name)) || !Collections.disjoint(tokens(name), words);
  }

  /** Whether it names one end of a trip, as From, OriginID and destination_name do. */
  public static boolean namesEnd(String name, Set<String> ends) {
    String key = key(name);
    return ends.contains(key) || ends.contains(LABEL_SUFFIX.matcher(key).replaceFirst(""));
  }

  /** How many of a row's first cells are usual names, or names that the caller gave. */
  public static int known(Row row, Fields fields) {
    Set<String> given = new HashSet<>();
    for (Field field : Field.values()) {
      String name = field.namesColumn() ? fields.peek(field) : null;
      if (name != null) {
        given.add(key(name));
      }
    }
    return (int)
        Arrays.stream(row.cells())
            .limit(200)
            .filter(cell -> !cell.isEmpty() && cell.length() < 40 && !NumberText.isNumber(cell))
            .map(ColumnNames::key)
            .filter(
                key -> given.contains(key) || ALL.stream().anyMatch(words -> words.contains(key)))
            .count();
  }

  /** The unit that a column's name states, or null. */
  public static @Nullable String unit(String name) {
    List<String> tokens = tokens(name);
    return switch (tokens.isEmpty() ? "" : tokens.get(tokens.size() - 1)) {
      case "m", "meters", "metres" -> "m";
      case "km", "kilometers", "kilometres" -> "km";
      case "mi", "miles" -> "mi";
      case "s", "sec", "secs", "seconds" -> "s";
      case "min", "mins", "minutes" -> "min";
      case "ms" -> "ms";
      default -> null;
    };
  }
}
