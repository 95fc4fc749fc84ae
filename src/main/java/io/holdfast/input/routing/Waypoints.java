package io.holdfast.input.routing;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;

/** Reads where a routing engine put the origins or the destinations. */
final class Waypoints {
  /** In metres. */
  private static final double FAR_FROM_A_ROAD = 1000;

  private final JsonCursor in;
  private final Matrix.Axis axis;
  private final PlaceList places;

  private Waypoints(JsonCursor in, Matrix.Axis axis, Reading reading) {
    this.in = in;
    this.axis = axis;
    places = new PlaceList(DataKind.MATRIX, in.pointer(), reading);
  }

  static void read(JsonCursor in, Matrix.Axis axis, Reading reading) {
    var reader = new Waypoints(in, axis, reading);
    reader.list();
    axis.places = reader.places;
  }

  private void list() {
    while (in.nextItem()) {
      if (in.isList()) {
        // Valhalla has wrapped its list in a second one.
        list();
        continue;
      }
      places.next();
      if (in.isObject()) {
        waypoint();
      } else if (in.isNull()) {
        axis.notFound.add(places.count() - 1, "");
      }
    }
  }

  private void waypoint() {
    double[] lonLat = {Double.NaN, Double.NaN};
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("location") && in.isList()) {
        if (in.coordinates() >= 2) {
          System.arraycopy(in.numbers(), 0, lonLat, 0, 2);
        }
      } else if (in.isNumber()) {
        switch (name) {
          case "lon" -> lonLat[0] = in.number();
          case "lat" -> lonLat[1] = in.number();
          case "distance", "snapped_distance" -> noteSnap(in.number());
          default -> {}
        }
      } else {
        in.skip();
      }
    }
    if (!Double.isNaN(lonLat[0]) && !Double.isNaN(lonLat[1])) {
      places.position(lonLat, 2, PlaceList.Form.DEGREES);
    }
  }

  private void noteSnap(double metres) {
    if (metres > FAR_FROM_A_ROAD) {
      axis.farSnaps.add(places.count() - 1, " by " + Math.round(metres) + " m");
    }
  }
}
