package io.holdfast.input.crs;

import io.holdfast.input.fields.Wording;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.util.FactoryException;

/**
 * Finds the EPSG register's entry for a datum that a file only names. The library knows shifts
 * between registered systems alone, and would skip the shift of any other in silence.
 */
final class Datums {
  private static final double WGS84_RADIUS = 6_378_137;
  private static final double WGS84_POLAR_RADIUS = 6_356_752.314;

  /** From the names that ESRI and GDAL write to the EPSG number of the geographic system. */
  private static final Map<String, String> CODES = load();

  private Datums() {}

  /** The registered system on the same datum, or else this one. */
  static GeographicCRS registered(GeographicCRS given) {
    String code = CODES.get(key(DatumOrEnsemble.asDatum(given).getName().getCode()));
    code = code != null ? code : CODES.get(key(given.getName().getCode()));
    try {
      if (code != null && CRS.forCode("EPSG:" + code) instanceof GeographicCRS known) {
        return isSame(
                ellipsoid(known),
                ellipsoid(given).getSemiMajorAxis(),
                ellipsoid(given).getSemiMinorAxis())
            ? known
            : given;
      }
      return given;
    } catch (FactoryException e) {
      return given;
    }
  }

  /** Datums on this ellipsoid come from satellites, and nearly all lie within metres of WGS 84. */
  static boolean isGlobal(GeographicCRS crs) {
    return isSame(ellipsoid(crs), WGS84_RADIUS, WGS84_POLAR_RADIUS);
  }

  private static boolean isSame(Ellipsoid shape, double radius, double polarRadius) {
    return Math.abs(shape.getSemiMajorAxis() - radius) < 1
        && Math.abs(shape.getSemiMinorAxis() - polarRadius) < 1;
  }

  private static Ellipsoid ellipsoid(GeographicCRS crs) {
    return DatumOrEnsemble.asDatum(crs).getEllipsoid();
  }

  private static String key(String name) {
    return Wording.lower(name).replaceFirst("^(d|gcs)_", "").replaceAll("datum|[^a-z0-9+]", "");
  }

  private static Map<String, String> load() {
    Map<String, String> codes = new HashMap<>();
    try (InputStream in = Objects.requireNonNull(Datums.class.getResourceAsStream("datums.txt"));
        var lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      for (String line : lines.lines().filter(text -> !text.startsWith("#")).toList()) {
        String[] words = line.split(" ", -1);
        for (int i = 1; i < words.length; i++) {
          codes.put(key(words[i]), words[0]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return codes;
  }
}
