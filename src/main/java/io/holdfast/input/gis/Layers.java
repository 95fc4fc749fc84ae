package io.holdfast.input.gis;

import io.holdfast.input.Part;
import io.holdfast.input.Source;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.file.Archive;
import io.holdfast.input.file.Formats;
import java.io.UncheckedIOException;
import java.util.List;

/** Opens a GIS file as a table. */
public final class Layers {
  private Layers() {}

  /** Reads a GeoPackage or a KML file. */
  public static LayerTable open(Part part, Reading reading) {
    return GeoPackage.isOne(Formats.head(part, 16))
        ? GeoPackage.read(part, reading)
        : Kml.read(part, reading);
  }

  /** Whether the archive holds a shapefile, a GeoPackage or KML. */
  public static boolean isIn(Archive archive) {
    return !files(archive, "shp|gpkg|kml").isEmpty();
  }

  /** Reads the layer that the archive holds, or the one that the request names. */
  public static LayerTable open(Archive archive, Reading reading) {
    Part part = archive.part;
    List<String> shapefiles = files(archive, "shp");
    if (!shapefiles.isEmpty()) {
      List<String> layers = shapefiles.stream().map(Layers::withoutEnding).toList();
      return Shapefile.read(archive, LayerChoice.one(layers, part, reading), reading);
    }
    List<String> files = files(archive, "gpkg|kml");
    // A KMZ file's own document comes first. Any others are there for it to link to.
    String name = files.contains("doc.kml") ? "doc.kml" : LayerChoice.one(files, part, reading);
    Source inner = () -> archive.open(name);
    try {
      return open(new Part(part.name(), null, name, inner), reading);
    } catch (UncheckedIOException e) {
      throw archive.damaged();
    }
  }

  private static List<String> files(Archive archive, String endings) {
    return archive.names().stream()
        .filter(name -> name.matches("(?s).*\\.(" + endings + ")"))
        .filter(name -> !name.startsWith("__macosx/") && !("/" + name).contains("/._"))
        .toList();
  }

  private static String withoutEnding(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }
}
