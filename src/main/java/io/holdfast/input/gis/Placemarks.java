package io.holdfast.input.gis;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Part;
import io.holdfast.input.crs.Outline;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.file.Formats;
import io.holdfast.input.file.XmlCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Turns KML placemarks into rows: their name, folder, description, extended data and geometry. */
final class Placemarks {
  private static final int LONGEST_TEXT = 1 << 20;
  private static final int LONGEST_CELL = 4000;
  private static final int LONGEST_RING = 1 << 22;

  /** A ring's text as it grows, and then its numbers and an object for each position. */
  private static final int MEMORY_PER_CHARACTER = 16;

  /** Longitude, latitude and maybe a height. People put spaces after the commas. */
  private static final Pattern TUPLE =
      Pattern.compile("\\G\\s*+([^\\s,]++)\\s*+,\\s*+([^\\s,]++)(?:\\s*+,\\s*+[^\\s,]++)?\\s*+");

  private final XmlCursor xml;
  private final LayerTable table;
  private final Part part;
  private final MemoryMeter meter;
  private int longest;

  Placemarks(XmlCursor xml, LayerTable table, Part part, MemoryMeter meter) {
    this.xml = xml;
    this.table = table;
    this.part = part;
    this.meter = meter;
  }

  private enum Kind {
    POINT,
    LINE,
    RING,
    HOLE
  }

  /** Reads the placemark at the cursor. One with a garbled position has none. */
  void read(String folder) {
    List<@Nullable Object> values = new ArrayList<>();
    var outline = new Outline();
    boolean sound = true;
    Kind kind = Kind.POINT;
    String attribute = "";
    for (int placemark = xml.depth(); xml.nextWithin(placemark); ) {
      String own = xml.depth() == placemark + 1 ? ownText() : null;
      if (own != null) {
        set(values, own, text());
      } else if (xml.is("Data")) {
        attribute = xml.attribute("name");
      } else if (xml.is("value") || xml.is("SimpleData")) {
        set(values, xml.is("value") ? attribute : xml.attribute("name"), text());
      } else if (xml.is("coordinates")) {
        sound &= add(coordinates(), kind, outline);
      } else {
        kind = kindAfter(kind);
      }
    }
    set(values, "folder", folder);
    table.add(values, sound ? outline : new Outline());
  }

  /** The characters of the element at the cursor, cut to what a cell may sensibly hold. */
  String text() {
    String text =
        xml.text(LONGEST_TEXT, () -> tooLong("a text of more than 1 Mi characters. Shorten it."));
    return text.substring(0, Math.min(text.length(), LONGEST_CELL));
  }

  private @Nullable String ownText() {
    return List.of("name", "description", "address").stream()
        .filter(xml::is)
        .findAny()
        .orElse(null);
  }

  private Kind kindAfter(Kind before) {
    if (xml.is("Point")) {
      return Kind.POINT;
    }
    if (xml.is("LineString")) {
      return Kind.LINE;
    }
    if (xml.is("innerBoundaryIs")) {
      return Kind.HOLE;
    }
    boolean ring = xml.is("outerBoundaryIs") || (xml.is("LinearRing") && before != Kind.HOLE);
    return ring ? Kind.RING : before;
  }

  private void set(List<@Nullable Object> values, String attribute, String value) {
    if (!attribute.isBlank() && !value.isBlank()) {
      int column = table.column(attribute.strip());
      while (values.size() <= column) {
        values.add(null);
      }
      meter.reserve(values.get(column) == null ? 2L * value.length() : 0);
      values.set(column, value);
    }
  }

  private String coordinates() {
    String text =
        xml.text(
            LONGEST_RING,
            () ->
                tooLong(
                    "an outline of more than 4 Mi characters. Simplify it, or send a GeoPackage."));
    meter.reserve((long) MEMORY_PER_CHARACTER * Math.max(0, text.length() - longest));
    longest = Math.max(longest, text.length());
    return text.strip();
  }

  /** Returns whether the text is all positions. */
  private static boolean add(String text, Kind kind, Outline outline) {
    var numbers = DoubleStream.builder();
    int end = 0;
    for (Matcher tuple = TUPLE.matcher(text); tuple.find(); end = tuple.end()) {
      numbers.add(NumberText.plain(tuple.group(1))).add(NumberText.plain(tuple.group(2)));
    }
    double[] xy = numbers.build().toArray();
    int count = xy.length / 2;
    if (kind == Kind.POINT && count == 1) {
      outline.point(xy[0], xy[1]);
    } else if (kind == Kind.LINE) {
      outline.line(xy, count);
    } else if (kind != Kind.POINT) {
      outline.ring(xy, count, kind == Kind.HOLE);
    }
    return end == text.length() && DoubleStream.of(xy).allMatch(Double::isFinite);
  }

  private InvalidInputException tooLong(String what) {
    return new InvalidInputException(
        InvalidInputException.Kind.TOO_LARGE,
        Formats.pointer(part),
        Formats.subject(part) + " has " + what);
  }
}
