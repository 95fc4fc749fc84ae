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
    try {
      switch (format) {
        case JSON -> JsonResult.write(labels, outcome, out);
        case GEOJSON -> GeoJsonResult.write(labels, outcome, out);
        case CSV -> CsvResult.write(labels, outcome, out);
      }
    } catch (JacksonIOException e) {
      throw e.getCause();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
