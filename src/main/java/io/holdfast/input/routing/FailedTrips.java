package io.holdfast.input.routing;

import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.BitSet;

/** The trips for which Google gave an error in place of a route. They count as unreachable. */
final class FailedTrips {
  private final BitSet unknownOrigins = new BitSet();
  private final BitSet unknownDestinations = new BitSet();
  private final BitSet foundOrigins = new BitSet();
  private final BitSet foundDestinations = new BitSet();
  private long errors;
  private String firstError = "";

  /** Notes a trip of which the engine found both ends. */
  void found(int origin, int destination) {
    foundOrigins.set(origin);
    foundDestinations.set(destination);
  }

  /** Notes a trip of which the engine did not find one end, without saying which. */
  void notFound(int origin, int destination) {
    unknownOrigins.set(origin);
    unknownDestinations.set(destination);
  }

  void error(String words) {
    firstError = errors++ == 0 ? words : firstError;
  }

  void report(Matrix matrix, Reading reading) {
    unknownOrigins.andNot(foundOrigins);
    unknownOrigins.stream().forEach(origin -> matrix.rows.notFound.add(origin, ""));
    unknownDestinations.andNot(foundDestinations);
    unknownDestinations.stream().forEach(end -> matrix.columns.notFound.add(end, ""));
    if (errors > 0) {
      reading.warn(
          "failed-trips",
          "The routing engine gave an error for %s, such as %s. Each was read as unreachable."
              .formatted(Wording.count(errors, "trip"), firstError));
    }
  }
}
