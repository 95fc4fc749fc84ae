package io.holdfast.input.gis;

import io.holdfast.input.Part;
import io.holdfast.input.crs.Outline;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Formats;
import io.holdfast.input.table.Row;
import io.holdfast.input.table.Table;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A layer's features as rows. The first row names the attributes. The last column is the position,
 * as a point in well-known text, in the layer's own coordinates.
 */
public final class LayerTable implements Table {
  private static final int MOST_COLUMNS = 2000;

  /** A packed row's cells each end in one of these. */
  private static final char END_OF_TEXT = 0;

  private static final char END_OF_NUMBER = 1;
  private static final int BYTES_PER_ROW = 32;

  /** A number that would take more digits than this keeps its exponent. */
  private static final int MOST_ZEROS = 30;

  private final Part part;
  private final Reading reading;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<byte[]> rows = new ArrayList<>();
  private @Nullable String system;
  private boolean inDegrees = true;
  private int lines;

  LayerTable(Part part, Reading reading) {
    this.part = part;
    this.reading = reading;
  }

  /** The coordinate system as the file gives it: a name, or well-known text. Null if unknown. */
  public @Nullable String system() {
    return system;
  }

  /** The position of the attribute of this name, which is added if it is new. */
  int column(String name) {
    if (!columns.containsKey(name)) {
      if (columns.size() == MOST_COLUMNS) {
        throw Formats.malformed(
            part, "has more than %d attributes. Keep those that you need.".formatted(MOST_COLUMNS));
      }
      reading.meter.reserve(100 + 2L * name.length());
      columns.put(name, columns.size());
    }
    return columns.get(name);
  }

  /** The position of a new attribute. A name that is taken gets a number. */
  int newColumn(String name) {
    return column(columns.containsKey(name) ? name + "_" + (columns.size() + 1) : name);
  }

  /** Adds a feature. Its values stand at their columns' positions; numbers are {@link Number}s. */
  void add(List<@Nullable Object> values, Outline outline) {
    reading.limits.points().check(rows.size() + 1L, Formats.pointer(part), "features");
    double[] position = outline.centroid();
    var row = new StringBuilder();
    if (position != null) {
      row.append("POINT (").append(position[0]).append(' ').append(position[1]).append(')');
      inDegrees &= Math.abs(position[0]) <= 180 && Math.abs(position[1]) <= 90;
    }
    row.append(END_OF_TEXT);
    for (Object value : values) {
      row.append(text(value)).append(value instanceof Number ? END_OF_NUMBER : END_OF_TEXT);
    }
    byte[] packed = row.toString().getBytes(StandardCharsets.UTF_8);
    reading.meter.reserve(BYTES_PER_ROW + (long) packed.length);
    rows.add(packed);
    lines += outline.isLine() ? 1 : 0;
  }

  /** Ends the reading of a layer that is in this system, or names none. */
  LayerTable finish(@Nullable String declared) {
    if (rows.isEmpty()) {
      throw reading.fatal(
          Formats.pointer(part),
          Formats.subject(part) + " has no features. Check that the right layer was sent.");
    }
    system = declared;
    if (declared == null && !reading.fields.has(Field.CRS) && !reading.fields.has(Field.METRIC)) {
      system = inDegrees ? "EPSG:4326" : null;
      reading.warn(
          "crs-assumed",
          "%s names no coordinate system, and its positions were read as %s. Give the system in 'crs', such as EPSG:27700."
              .formatted(
                  Formats.subject(part),
                  inDegrees ? "longitude and latitude" : "x and y on a plane"));
    }
    if (lines > 0) {
      reading.warn(
          "lines-as-places",
          "%s has %s, and each stands for its middle. If this is a network, send it as 'edges' or 'roads'."
              .formatted(Formats.subject(part), Wording.count(lines, "line")));
    }
    return this;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    String[] header = columns.keySet().toArray(new String[columns.size() + 1]);
    header[columns.size()] = columns.containsKey("geometry") ? "geometry_" : "geometry";
    boolean goesOn = visitor.test(new Row(1, header, new BitSet()));
    for (int i = 0; goesOn && i < rows.size(); i++) {
      goesOn = visitor.test(unpack(i));
    }
  }

  @Override
  public boolean holdsOnlyData() {
    return true;
  }

  @Override
  public boolean isCommaSeparated() {
    return true;
  }

  @Override
  public boolean isSemicolonSeparated() {
    return false;
  }

  /** Its line is the one that it would have in a CSV export. */
  private Row unpack(int index) {
    String packed = new String(rows.get(index), StandardCharsets.UTF_8);
    String[] cells = new String[columns.size() + 1];
    Arrays.fill(cells, "");
    var typed = new BitSet();
    int column = -1;
    for (int from = 0, at = 0; at < packed.length(); at++) {
      if (packed.charAt(at) <= END_OF_NUMBER) {
        int slot = column < 0 ? columns.size() : column;
        cells[slot] = packed.substring(from, at);
        typed.set(slot, packed.charAt(at) == END_OF_NUMBER);
        from = at + 1;
        column++;
      }
    }
    return new Row(index + 2, cells, typed);
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double real && Double.isFinite(real)) {
      return text(BigDecimal.valueOf(real));
    }
    if (value instanceof BigDecimal number && Math.abs(number.scale()) <= MOST_ZEROS) {
      return number.stripTrailingZeros().toPlainString();
    }
    return value == null
        ? ""
        : Row.trim(value.toString().replace(END_OF_TEXT, ' ').replace(END_OF_NUMBER, ' '));
  }
}
