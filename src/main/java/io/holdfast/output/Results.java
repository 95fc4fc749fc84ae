package io.holdfast.output;

import io.holdfast.engine.Outcome;
import io.holdfast.input.Labels;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import tools.jackson.core.exc.JacksonIOException;

/**
 * Writes an outcome under the caller's own ids, as a stream: memory does not grow with its size.
 */
public final class Results {
  private Results() {}

  /** Writes and flushes, and leaves the stream open. */
  public static void write(Labels labels, Outcome outcome, ResultFormat format, OutputStream out)
      throws IOException {
    unwrapping(
        () -> {
          switch (format) {
            case JSON -> JsonResult.write(labels, outcome, out);
            case GEOJSON -> GeoJsonResult.write(labels, outcome, out);
            case CSV -> CsvResult.write(labels, outcome, out);
          }
        });
  }

  /** Writes as JSON what was understood of a request that was read and not solved. */
  public static void writeCheck(Labels labels, OutputStream out) throws IOException {
    unwrapping(() -> JsonResult.writeCheck(labels, out));
  }

  /** Writes the same as GeoJSON, with a feature for each point and each separate site. */
  public static void writeCheckAsGeoJson(Labels labels, OutputStream out) throws IOException {
    unwrapping(() -> GeoJsonResult.writeCheck(labels, out));
  }

  private interface Writing {
    void run() throws IOException;
  }

  private static void unwrapping(Writing writing) throws IOException {
    try {
      writing.run();
    } catch (JacksonIOException e) {
      throw e.getCause();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
