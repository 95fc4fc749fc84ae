package io.holdfast.input.file;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Kind;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Tells a part's format from its first bytes and its type, and what to do about one that is not
 * read.
 */
public final class Formats {
  public enum Format {
    /** An upload field that was left blank. */
    EMPTY,
    JSON,
    CSV,
    /** Text that was not declared to be a table, and may be none. */
    TEXT,
    /** A workbook, or a zipped GIS layer. */
    ZIP,
    /** A GeoPackage or KML. */
    LAYER
  }

  public static final String READABLE =
      "Send JSON (application/json), GeoJSON (application/geo+json), CSV (text/csv), an .xlsx workbook, a zipped shapefile, a GeoPackage, KML, or multipart/form-data.";

  private static final String ZIP_SHAPEFILE =
      "Put the .shp, .dbf and .prj files into one zip file, and send that.";
  private static final String UNPACK = "an archive. Unpack it, and send the file inside.";
  private static final Pattern XML_START = Pattern.compile("(?i)<(\\?xml|!|kml|gpx|html|table)");
  private static final Pattern KML_ROOT = Pattern.compile("<(\\w+:)?(kml|Placemark)\\b");
  private static final Pattern TABLE_TYPE =
      Pattern.compile(".*/(x-)?(csv|tsv|comma-separated-values|tab-separated-values)");
  private static final Pattern OPEN_TYPE =
      Pattern.compile(
          "|text/plain|.*/(octet-stream|x-www-form-urlencoded)|application/vnd\\.(ms-excel|openxmlformats-officedocument\\.spreadsheetml).*");

  /** A list whose first item is a JSON value, unlike a CSV header such as {@code [id],[lat]}. */
  private static final Pattern JSON_START =
      Pattern.compile("\\{\\s*([\"'}]|\\w+\\s*:|$)|\\[\\s*([\\[{\"\\]\\d-]|$)");

  /** The first bytes of formats that are not read, in Latin-1, and the advice for each. */
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry(
              "\u00d0\u00cf\u0011\u00e0",
              "an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV."),
          Map.entry("\0\0'\n", "one file of a shapefile. " + ZIP_SHAPEFILE),
          Map.entry(
              "\u001f\u008b",
              "compressed with gzip. Unpack it, or send it as the whole body with the header Content-Encoding: gzip."),
          Map.entry("7z\u00bc\u00af", UNPACK),
          Map.entry("Rar!\u001a", UNPACK),
          Map.entry("BZh91AY", UNPACK),
          Map.entry("\u00fd7zXZ", UNPACK),
          Map.entry("(\u00b5/\u00fd", UNPACK),
          Map.entry("PAR1\u0015", "a Parquet file. Export it as CSV."),
          Map.entry("%PDF-", "a PDF document. Send its table as CSV."));

  private Formats() {}

  public static Format of(Part part) {
    String head = new String(head(part, 4096), StandardCharsets.ISO_8859_1);
    String type =
        Wording.lower(Objects.requireNonNullElse(part.contentType(), ""))
            .replaceFirst("(?s);.*", "")
            .strip();
    boolean body = part.name().equals(Part.BODY);
    if (head.startsWith("PK\3\4")) {
      return Format.ZIP;
    }
    if (head.startsWith("SQLite format 3")) {
      return Format.LAYER;
    }
    refuseBinary(part, head);
    boolean json = type.endsWith("/json") || type.endsWith("+json");
    boolean table = TABLE_TYPE.matcher(type).matches();
    // Without byte-order marks and the zeros of UTF-16, the start reads the same in any encoding.
    String start =
        head.replace("\0", "")
            .replaceFirst("^(\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)", "")
            .strip();
    if (!json && XML_START.matcher(start).lookingAt()) {
      if (KML_ROOT.matcher(start).find()) {
        return Format.LAYER;
      }
      throw unsupported(
          part,
          "is XML or HTML, which is not read. Save a table as CSV. Convert a GPX or GML layer to GeoJSON, for example with: ogr2ogr -f GeoJSON -t_srs EPSG:4326 points.geojson FILE");
    }
    if (body && !json && !table && !OPEN_TYPE.matcher(type).matches()) {
      throw unsupported(
          part, "has the type " + Wording.quote(type) + ", which is not read. " + READABLE);
    }
    if (start.isEmpty() && head.length() < 4096) {
      if (body) {
        throw InvalidInputException.malformed("", "The body is empty. " + READABLE);
      }
      if (part.fileName() == null || part.fileName().isEmpty()) {
        return Format.EMPTY;
      }
      throw InvalidInputException.unusable(
          pointer(part), subject(part) + " is empty. Check that the right file was sent.");
    }
    if (json || part.name().equals("options") || JSON_START.matcher(start).lookingAt()) {
      return Format.JSON;
    }
    if (start.chars().filter(c -> c < '\t').count() > start.length() / 20
        && !Encodings.isWide(head(part, 4096))) {
      throw unsupported(
          part,
          "is binary data in a format that is not read. "
              + READABLE
              + " If it belongs to a shapefile: "
              + ZIP_SHAPEFILE);
    }
    return table || !body ? Format.CSV : Format.TEXT;
  }

  private static void refuseBinary(Part part, String head) {
    ADVICE.forEach(
        (mark, advice) -> {
          if (head.startsWith(mark)) {
            throw unsupported(part, "is " + advice);
          }
        });
    if (head.startsWith("ustar", 257)) {
      throw unsupported(part, "is " + UNPACK);
    }
  }

  public static byte[] head(Part part, int length) {
    try (InputStream in = part.source().open()) {
      return in.readNBytes(length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static InvalidInputException unsupported(Part part, String predicate) {
    return new InvalidInputException(
        Kind.UNSUPPORTED, pointer(part), subject(part) + " " + predicate);
  }

  public static InvalidInputException malformed(Part part, String predicate) {
    return InvalidInputException.malformed(pointer(part), subject(part) + " " + predicate);
  }

  /** The part as the subject of a sentence. */
  public static String subject(Part part) {
    return part.name().equals(Part.BODY) ? "The body" : "The part " + Wording.quote(part.name());
  }

  public static String pointer(Part part) {
    return part.name().equals(Part.BODY) ? "" : Wording.step(part.name());
  }
}
