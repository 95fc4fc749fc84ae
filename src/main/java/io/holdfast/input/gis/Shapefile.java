package io.holdfast.input.gis;

import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Archive;
import io.holdfast.input.file.Formats;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a zipped shapefile: shapes from the .shp, attributes from the .dbf, and the .prj. */
final class Shapefile {
  private static final int LONGEST_SIDECAR = 30_000;

  private Shapefile() {}

  /** The layer is the path of its files in the archive, without their endings. */
  static LayerTable read(Archive archive, String layer, Reading reading) {
    var table = new LayerTable(archive.part, reading);
    boolean hasAttributes = archive.names().contains(layer + ".dbf");
    if (!hasAttributes) {
      reading.warn(
          "attributes-missing",
          Formats.subject(archive.part)
              + " has no .dbf file, so its places have no names or weights.");
    }
    try (InputStream shp = new BufferedInputStream(archive.open(layer + ".shp"));
        InputStream dbf =
            hasAttributes
                ? new BufferedInputStream(archive.open(layer + ".dbf"))
                : InputStream.nullInputStream()) {
      var shapes = new ShapeRecords(shp, reading.meter);
      DbfRecords attributes =
          hasAttributes
              ? new DbfRecords(dbf, sidecar(archive, layer + ".cpg"), table, reading)
              : null;
      while (shapes.next()) {
        List<@Nullable Object> values = attributes == null ? List.of() : attributes.next();
        if (values != null) {
          table.add(values, shapes.outline());
        }
      }
      if (attributes != null && !attributes.isAtEnd()) {
        throw new IOException("It has more rows of attributes than shapes");
      }
      // Only an entry's end shows whether its checksum is right.
      shp.transferTo(OutputStream.nullOutputStream());
      dbf.transferTo(OutputStream.nullOutputStream());
      return table.finish(sidecar(archive, layer + ".prj"));
    } catch (IOException e) {
      throw Formats.malformed(
          archive.part,
          "holds the shapefile %s, which is cut short or damaged, or whose .shp and .dbf do not belong together. Export the layer again."
              .formatted(Wording.quote(layer)));
    }
  }

  private static @Nullable String sidecar(Archive archive, String name) throws IOException {
    if (!archive.names().contains(name)) {
      return null;
    }
    try (InputStream in = archive.open(name)) {
      String text = new String(in.readNBytes(LONGEST_SIDECAR), StandardCharsets.UTF_8);
      text = text.replace("\ufeff", "").trim();
      return text.isEmpty() ? null : text;
    }
  }
}
