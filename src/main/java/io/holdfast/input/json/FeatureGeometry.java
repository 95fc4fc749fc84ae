package io.holdfast.input.json;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.crs.Outline;
import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads GeoJSON geometries, one after another, each as the one position that stands for it. */
final class FeatureGeometry {
  /** How many lists deep the numbers of each type lie. */
  private static final Map<String, Integer> DEPTHS =
      Map.of(
          "point",
          1,
          "multipoint",
          2,
          "linestring",
          2,
          "multilinestring",
          3,
          "polygon",
          3,
          "multipolygon",
          4);

  private static final int EMPTY = 0;
  private static final int UNSOUND = -1;

  /** About what a position takes while its centroid is found. */
  private static final int POSITION_BYTES = 112;

  /** A line or a ring, as a range of positions. The first of a polygon is its outside. */
  private record Run(int from, int to, boolean isFirst) {}

  private final JsonCursor in;
  private final MemoryMeter meter;
  private final List<Run> runs = new ArrayList<>();
  private double[] xy = new double[2];
  private int count;
  private @Nullable Outline outline;
  private boolean faulty;
  private int areas;
  private int others;

  FeatureGeometry(JsonCursor in, MemoryMeter meter) {
    this.in = in;
    this.meter = meter;
  }

  /** Reads the object at the cursor. Gives null if it is empty, or after noting a fault. */
  double @Nullable [] read() {
    outline = null;
    faulty = false;
    String type = geometry(true);
    Outline parts = outline;
    if (faulty || parts == null) {
      return faulty || count == 0 ? null : xy;
    }
    boolean scattered = parts.isLine() || (type.equals("multipoint") && count > 1);
    others += scattered ? 1 : 0;
    areas += scattered || type.equals("multipoint") ? 0 : 1;
    return parts.centroid();
  }

  /** How many geometries so far were areas. */
  int areas() {
    return areas;
  }

  /** How many were lines, or several points. */
  int others() {
    return others;
  }

  /** Adds a geometry to the outline, unless it is one point alone. Gives its type in lower case. */
  private String geometry(boolean alone) {
    String written = "";
    int depth = EMPTY;
    clear();
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("type")) {
        written = in.text();
      } else if (name.equals("coordinates") && in.isList()) {
        clear();
        depth = coordinates(true);
      } else if (name.equals("geometries") && in.isList()) {
        collection();
      } else {
        in.skip();
      }
    }
    String type = Wording.lower(written);
    Integer wanted = DEPTHS.get(type);
    if (wanted == null && !type.equals("geometrycollection")) {
      fault(
          "The geometry is of type %s, which GeoJSON does not have. Give a Point, or an area such as a Polygon."
              .formatted(Wording.quote(written)));
    } else if (wanted != null && depth != wanted && depth != EMPTY) {
      fault(
          wanted == 1
              ? "A Point's coordinates must be two numbers, [longitude, latitude], and perhaps an altitude."
              : "A %s's coordinates must be pairs of numbers, in lists that are nested %d deep."
                  .formatted(written, wanted));
    } else if (wanted != null && !(alone && wanted == 1)) {
      add(type);
    }
    return type;
  }

  private void collection() {
    while (in.nextItem()) {
      if (in.isObject()) {
        geometry(false);
      } else {
        fault("A geometry must be an object.");
      }
    }
    clear();
  }

  private void clear() {
    count = 0;
    runs.clear();
  }

  private void fault(String detail) {
    faulty = true;
    in.fault(detail);
  }

  private void add(String type) {
    Outline parts = outline == null ? new Outline() : outline;
    outline = parts;
    if (type.endsWith("point")) {
      for (int i = 0; i < count; i++) {
        parts.point(xy[2 * i], xy[2 * i + 1]);
      }
      return;
    }
    for (Run run : runs) {
      double[] positions = Arrays.copyOfRange(xy, 2 * run.from, 2 * run.to);
      if (type.endsWith("polygon")) {
        parts.ring(positions, run.to - run.from, !run.isFirst);
      } else {
        parts.line(positions, run.to - run.from);
      }
    }
  }

  /** Reads the list at the cursor, and gives the depth of its numbers: 1 for a position. */
  private int coordinates(boolean isFirst) {
    if (!in.nextItem()) {
      return EMPTY;
    }
    if (!in.isList()) {
      return position();
    }
    int from = count;
    int inner = coordinates(true);
    while (in.nextItem()) {
      int next = in.isList() ? coordinates(false) : UNSOUND;
      in.skip();
      inner = inner == EMPTY || next == inner ? next : next == EMPTY ? inner : UNSOUND;
    }
    if (inner == 1) {
      runs.add(new Run(from, count, isFirst));
    }
    return inner <= EMPTY ? inner : inner + 1;
  }

  /** The cursor is on the position's first item. Those after the second are not read. */
  private int position() {
    double x = in.looseNumber();
    double y = Double.NaN;
    in.skip();
    for (int item = 1; in.nextItem(); item++) {
      y = item == 1 ? in.looseNumber() : y;
      in.skip();
    }
    if (2 * count == xy.length) {
      meter.reserve((long) POSITION_BYTES * count);
      xy = Arrays.copyOf(xy, 4 * count);
    }
    xy[2 * count] = x;
    xy[2 * count++ + 1] = y;
    return Double.isFinite(x) && Double.isFinite(y) ? 1 : UNSOUND;
  }
}
