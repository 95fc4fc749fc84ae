package io.holdfast.input.routing;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a matrix that is a JSON list: of rows of numbers, or of a routing engine's trips. */
public final class MatrixList {
  private MatrixList() {}

  /** Reads the list now, and gives the matrix once all fields of the request are known. */
  public static Supplier<Matrix> read(JsonCursor in, Reading reading) {
    var matrix = new Matrix(reading);
    String pointer = in.pointer();
    if (!in.nextItem()) {
      return matrix::finish;
    }
    if (in.isObject()) {
      var trips = new TripList(reading);
      do {
        trips.add(in);
      } while (in.nextItem());
      return () -> {
        trips.spread(matrix, null);
        return matrix.finish();
      };
    }
    var amounts = new JsonAmounts(false);
    do {
      amounts.row(in, matrix, pointer);
    } while (in.nextItem());
    return matrix::finish;
  }

  /** Whether a list starts with a routing engine's trip or error, and so is no list of points. */
  public static boolean holdsTrips(JsonFile list) {
    return list.peek(
        in -> {
          if (!in.nextItem() || !in.isObject()) {
            return false;
          }
          List<String> names = new ArrayList<>();
          for (String name = in.nextMember();
              name != null && names.size() < 20;
              name = in.nextMember()) {
            names.add(name);
            in.skip();
          }
          return names.equals(List.of("error"))
              || names.containsAll(List.of("duration", "condition"))
              || (names.stream().anyMatch(TripList::isMarkedBy)
                  && Collections.disjoint(names, Set.of("x", "lat", "latitude", "coordinates")));
        });
  }
}
