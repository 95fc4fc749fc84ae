package io.holdfast.input.crs;

import io.holdfast.input.fields.Wording;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.jspecify.annotations.Nullable;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.util.FactoryException;

/**
 * A horizontal coordinate system, with east first and north second, as files have them.
 *
 * @param crs geographic or projected
 * @param area where it is meant to be used, if that is known
 */
public record CoordinateSystem(SingleCRS crs, @Nullable GeographicBoundingBox area) {
  /** Systems are used a little beyond their area, such as UTM in the next zone. In degrees. */
  private static final double MARGIN = 6;

  private static final int LONGEST = 20_000;
  private static final int MOST_NESTING = 12;

  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:(?:urn:[\\w:.-]*:|https?://[\\w./-]*/)?(?:EPSG|ESRI)(?:[:/]+(?:[\\d.]+[:/])?|\\.xml#| ))?(\\d{4,6})");
  private static final Pattern LON_LAT =
      Pattern.compile(
          "(?i)(.*[:/])?CRS:?8[34]h?|WGS ?84|GEOGCS\\[\"GCS_WGS_1984\",.*Greenwich.*Degree.*");
  private static final Pattern WKT =
      Pattern.compile("(?i)(GEOGCS|PROJCS|COMPD_CS|(GEOG|GEOD|PROJ|COMPOUND)CRS)\\s*[\\[(]");

  /** A parameter that is text names a file, which the library would go and fetch. */
  private static final Pattern FILE_PARAMETER =
      Pattern.compile(
          "(?i)PARAMETERFILE|PARAMETER\\s*+[\\[(]\\s*+(?!\"[^\"]*+\"\\s*+,\\s*+[-+.\\d])");

  private static final Pattern ESRI_CONIC = Pattern.compile("(?i)\"Lambert_Conformal_Conic\"");
  private static final Pattern STANDARD_PARALLEL =
      Pattern.compile("(?i),\\s*PARAMETER\\[\"Standard_Parallel_[12]\"[^\\]]*\\]");

  /** Degrees on datums that lie within two metres of WGS 84. They need no library. */
  private static final Set<Integer> AS_WGS84 =
      Set.of(4326, 4979, 4269, 4258, 4283, 7844, 4167, 4171, 4617, 4674, 6668, 4490);

  /** The numbers that Web Mercator had before 3857. */
  private static final Set<Integer> WEB_MERCATOR = Set.of(900913, 102100, 102113, 3785);

  static CoordinateSystem wgs84() {
    return new CoordinateSystem(CommonCRS.WGS84.normalizedGeographic(), null);
  }

  /** Whether coordinates in the system of this name are longitude and latitude as they stand. */
  public static boolean isLonLat(String name) {
    if (name.length() > 300) {
      return false;
    }
    Matcher code = CODE.matcher(name.strip());
    return LON_LAT.matcher(name.strip()).matches()
        || (code.matches() && AS_WGS84.contains(Integer.valueOf(code.group(1))));
  }

  /** The system of an EPSG name or number, or of well-known text; null if it is not known. */
  static @Nullable CoordinateSystem of(String definition) {
    String text = definition.strip();
    if (isLonLat(text)) {
      return wgs84();
    }
    try {
      CoordinateReferenceSystem whole = text.length() > LONGEST ? null : read(text);
      SingleCRS flat = whole == null ? null : CRS.getHorizontalComponent(whole);
      if (!(flat instanceof GeographicCRS || flat instanceof ProjectedCRS)) {
        return null;
      }
      return new CoordinateSystem(eastFirst(flat), CRS.getGeographicBoundingBox(flat));
    } catch (FactoryException | ParseException | RuntimeException e) {
      // The library refuses a garbled definition in many ways.
      return null;
    }
  }

  boolean isProjected() {
    return crs instanceof ProjectedCRS;
  }

  /** The geographic system that it is, or is projected from. */
  GeographicCRS base() {
    return crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) crs;
  }

  /** Whether the position is known to lie well outside the system's area. */
  boolean isFarFrom(double lon, double lat) {
    if (area == null) {
      return false;
    }
    double west = area.getWestBoundLongitude();
    double east = area.getEastBoundLongitude();
    return lat < area.getSouthBoundLatitude() - MARGIN
        || lat > area.getNorthBoundLatitude() + MARGIN
        || (west < east && (lon < west - MARGIN || lon > east + MARGIN));
  }

  String name() {
    return crs.getName().getCode();
  }

  /** The name, and the code if the system was defined by one. */
  String nameAndCode(@Nullable String definition) {
    Matcher code = CODE.matcher(definition == null || definition.length() > 200 ? "" : definition);
    return code.matches()
        ? "%s (%s)".formatted(Wording.quote(name()), code.group(1))
        : Wording.quote(name());
  }

  private static @Nullable CoordinateReferenceSystem read(String text)
      throws FactoryException, ParseException {
    Matcher code = CODE.matcher(text.length() > 200 ? "" : text);
    if (code.matches()) {
      int number = Integer.parseInt(code.group(1));
      return CRS.forCode("EPSG:" + (WEB_MERCATOR.contains(number) ? 3857 : number));
    }
    if (!WKT.matcher(text).lookingAt()
        || Brackets.depth(text) > MOST_NESTING
        || text.chars().anyMatch(c -> c == '\u201c' || c == '\u201d')
        || FILE_PARAMETER.matcher(text).find()) {
      return null;
    }
    var format = new WKTFormat();
    format.setConvention(Convention.WKT1);
    // What follows the first system, such as a vertical one, is left unread.
    return (CoordinateReferenceSystem)
        format.parse(withTangentCone(withParisInGrads(text)), new ParsePosition(0));
  }

  /**
   * ESRI has one name for both Lambert conic projections. The library takes it for the one with two
   * parallels, and drops the scale factor, which moves places in France by tens of metres.
   */
  private static String withTangentCone(String wkt) {
    double parallel = parameter("Standard_Parallel_1", wkt);
    double second = parameter("Standard_Parallel_2", wkt);
    boolean tangent =
        ESRI_CONIC.matcher(wkt).find()
            && !Double.isNaN(parameter("Scale_Factor", wkt))
            && parallel == parameter("Latitude_Of_Origin", wkt)
            && (Double.isNaN(second) || second == parallel);
    return tangent
        ? STANDARD_PARALLEL
            .matcher(ESRI_CONIC.matcher(wkt).replaceFirst("\"Lambert_Conformal_Conic_1SP\""))
            .replaceAll("")
        : wkt;
  }

  /** NaN if the text does not have it. */
  private static double parameter(String name, String wkt) {
    Matcher value = Pattern.compile("(?i)\"" + name + "\"\\s*,\\s*(-?\\d+(\\.\\d*)?)").matcher(wkt);
    return value.find() ? Double.parseDouble(value.group(1)) : Double.NaN;
  }

  /** ESRI and GDAL give this meridian in degrees, though the standard wants the system's grads. */
  private static String withParisInGrads(String wkt) {
    return wkt.matches("(?is).*UNIT\\[\"grad.*") && wkt.contains("GEOGCS")
        ? wkt.replaceFirst("(?i)(PRIMEM\\[\"Paris\",\\s*)2\\.337\\d*", "$12.5969213")
        : wkt;
  }

  /** Axes that point west or south keep their sign, since the file's numbers have it. */
  private static SingleCRS eastFirst(SingleCRS crs) {
    return (SingleCRS) AbstractCRS.castOrCopy(crs).forConvention(AxesConvention.RIGHT_HANDED);
  }
}
