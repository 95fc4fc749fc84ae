package io.holdfast.input.roads.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Source;
import io.holdfast.input.roads.map.RoadMap;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.file.PathUtils;

/**
 * Makes a {@link RoadMap} of an OpenStreetMap extract in PBF or XML, which may be gzipped.
 *
 * @param scratch where each import has a directory while it runs; GraphHopper reads only files
 * @param bytes the largest extract, once any gzip is unpacked
 */
public record OsmImporter(Path scratch, Limit bytes) {
  /** Enough for the PBF file of a region with some ten million people. */
  public static final Limit DEFAULT_BYTES = new Limit(256L << 20, "holdfast.roads.largest-upload");

  private static final int BLOCK = 1 << 16;
  private static final int SIGNATURE = 256;

  /** A byte order mark and blank lines may come first. */
  private static final Pattern XML = Pattern.compile("(\\xef\\xbb\\xbf)?\\s*<");

  /**
   * Imports on the calling thread. The meter is called often, so it can cancel the import.
   *
   * @throws InvalidInputException if the extract cannot be used, or is past a limit
   * @throws UncheckedIOException if the source or the disk fails
   */
  public RoadMap read(Source source, MemoryMeter meter, Limit seconds) {
    var guard = new ImportGuard(meter, seconds);
    try {
      checkSize(source, guard);
      Path directory = Files.createTempDirectory(Files.createDirectories(scratch), "holdfast-osm");
      try {
        return GraphHopperImport.read(checkedCopy(source, directory, guard), guard);
      } finally {
        PathUtils.deleteDirectory(directory);
      }
    } catch (EOFException e) {
      throw ExtractFaults.cutShort();
    } catch (ZipException e) {
      throw ExtractFaults.damaged("its gzip cannot be unpacked");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Counting is far quicker than parsing, so it comes first. */
  private void checkSize(Source source, ImportGuard guard) throws IOException {
    try (InputStream raw = source.open();
        InputStream in = unpacked(raw)) {
      byte[] block = new byte[BLOCK];
      long size = 0;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        size += count;
        if (size > bytes.value()) {
          throw ExtractFaults.tooLarge(bytes);
        }
        guard.check();
      }
    }
  }

  private static Path checkedCopy(Source source, Path directory, ImportGuard guard)
      throws IOException {
    try (InputStream raw = source.open();
        InputStream in = unpacked(raw)) {
      String start = peek(in);
      if (start.startsWith("\0\0\0") && (start.contains("OSMHeader") || start.length() < 16)) {
        Path copy = directory.resolve("extract.osm.pbf");
        PbfCopy.write(in, copy, guard);
        return copy;
      }
      Matcher xml = XML.matcher(start);
      if (xml.lookingAt()) {
        in.skipNBytes(xml.end() - 1);
        Path copy = directory.resolve("extract.osm");
        XmlCopy.write(in, copy, guard);
        return copy;
      }
      throw start.isBlank() ? ExtractFaults.empty() : ExtractFaults.unsupported(describe(start));
    }
  }

  private static String describe(String start) {
    if (start.startsWith("BZh")) {
      return "packed with bzip2, and must be unpacked first";
    }
    if (start.startsWith("PK\3\4")) {
      return "a ZIP archive, and must be unpacked first";
    }
    return start.startsWith("{") ? "JSON" : "in no format of OpenStreetMap";
  }

  private static InputStream unpacked(InputStream raw) throws IOException {
    var in = new BufferedInputStream(raw, BLOCK);
    return peek(in).startsWith("\u001f\u008b")
        ? new BufferedInputStream(new GZIPInputStream(in, BLOCK), BLOCK)
        : in;
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(SIGNATURE);
    byte[] start = in.readNBytes(SIGNATURE);
    in.reset();
    return new String(start, ISO_8859_1);
  }
}
