package io.holdfast.input;

import io.holdfast.input.columns.Tables;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Encodings;
import io.holdfast.input.file.Formats;
import io.holdfast.input.geography.DataSources;
import io.holdfast.input.geography.Instance;
import io.holdfast.input.json.JsonRequest;
import io.holdfast.input.roads.RoadMaps;
import io.holdfast.input.task.Options;
import io.holdfast.input.task.OptionsLine;
import io.holdfast.input.task.Parameters;
import io.holdfast.input.task.TaskBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads requests. One reader serves any number of threads. */
public final class RequestReader {
  /** A table of points that gives way to any other data, so that a form runs as it is offered. */
  private static final String SAMPLE = "samplePoints";

  /** The parts that are read as files, beside those named for a kind of data. */
  private static final Set<String> FILES = Set.of(Part.BODY, JsonRequest.OPTIONS, SAMPLE);

  private static final int LONGEST_FORM_FIELD = 16 << 20;

  private final InputLimits limits;
  private final RoadMaps maps;

  /** A reader that knows no named maps. */
  public RequestReader(InputLimits limits) {
    this(limits, RoadMaps.NONE);
  }

  public RequestReader(InputLimits limits, RoadMaps maps) {
    this.limits = limits;
    this.maps = maps;
  }

  /**
   * Reads and checks a request.
   *
   * @throws InvalidInputException if it cannot be used
   * @throws UncheckedIOException if a part's source fails
   */
  public Request read(RawRequest request, MemoryMeter meter) {
    var reading = new Reading(request, limits, meter);
    var data = new DataSources(reading, maps);
    List<Part> files = readParameters(request, reading);
    // JSON comes first, since it may hold fields that say how to read the tables.
    Map<Part, Formats.Format> tables = new LinkedHashMap<>();
    for (Part file : files) {
      if (file.name().equals(SAMPLE)) {
        continue;
      }
      Formats.Format format = Formats.of(file);
      if (format == Formats.Format.JSON) {
        JsonRequest.read(
            new JsonFile(file, Encodings.ofJson(file, reading), reading),
            DataKind.named(file.name()),
            data,
            reading);
      } else if (format != Formats.Format.EMPTY) {
        tables.put(OptionsLine.read(file, reading), format);
      }
    }
    tables.forEach((file, format) -> Tables.register(file, format, data, reading));
    files.stream()
        .filter(file -> file.name().equals(SAMPLE))
        .forEach(sample -> readSample(sample, data, reading));
    Options options = Options.read(reading);
    Instance instance = data.toLayout();
    return TaskBuilder.build(options, instance, reading);
  }

  private static void readSample(Part sample, DataSources data, Reading reading) {
    var points = new Part(DataKind.POINTS.key(), "text/csv", null, sample.source());
    Formats.Format format = Formats.of(points);
    if (format == Formats.Format.EMPTY) {
      return;
    }
    if (Stream.of(DataKind.POINTS, DataKind.MATRIX, DataKind.EDGES).anyMatch(data::has)) {
      reading.warn("unused-fields", "'samplePoints' was left out, since other data is given.");
    } else {
      Tables.register(points, format, data, reading);
    }
  }

  /** Reads the query parameters and the form's fields, and gives the parts that are left. */
  private static List<Part> readParameters(RawRequest request, Reading reading) {
    Map<String, List<String>> form = new LinkedHashMap<>();
    List<Part> files = new ArrayList<>();
    for (Part part : request.parts()) {
      if (FILES.contains(part.name()) || DataKind.named(part.name()) != null) {
        files.add(part);
      } else if (part.name().equals(Reading.ROADS)) {
        if (!isEmpty(part)) {
          reading.roads(part);
        }
      } else if (part.fileName() == null || Field.named(part.name()) != null) {
        form.computeIfAbsent(part.name(), name -> new ArrayList<>()).add(text(part, reading));
      } else {
        throw InvalidInputException.malformed(
            Wording.step(part.name()),
            "There is no upload field %s. Name each file points, sites, matrix, edges or roads, as in: curl -F points=@towns.csv"
                .formatted(Wording.quote(part.name())));
      }
    }
    Parameters.read(request.parameters(), reading);
    Parameters.read(form, reading);
    return files;
  }

  /** A form sends a field that was left blank as an empty part with no file's name. */
  private static boolean isEmpty(Part part) {
    try (InputStream in = part.source().open()) {
      return (part.fileName() == null || part.fileName().isEmpty()) && in.read() < 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(Part field, Reading reading) {
    try (InputStream in = field.source().open()) {
      var text = new ByteArrayOutputStream();
      for (byte[] block = in.readNBytes(8192); block.length > 0; block = in.readNBytes(8192)) {
        reading.meter.reserve(4L * block.length);
        text.writeBytes(block);
        if (text.size() > LONGEST_FORM_FIELD) {
          throw new InvalidInputException(
              InvalidInputException.Kind.TOO_LARGE,
              Wording.step(field.name()),
              "A form field may hold 16 MiB, which is a fixed limit. Put long lists in a JSON part named 'options'.");
        }
      }
      return text.toString(StandardCharsets.UTF_8).replaceFirst("\\r?\\n$", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
