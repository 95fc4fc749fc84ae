package io.holdfast.input.gis;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.file.Formats;
import io.holdfast.input.file.XmlCursor;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a KML file's placemarks. Its folders are its layers, and all are read unless one is named.
 */
final class Kml {
  private static final Pattern ENCODING =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
  private static final int MOST_FOLDER_NAMES = 1000;

  private final Part part;
  private final Reading reading;
  private final XmlCursor xml;
  private final @Nullable String wanted;
  private final LayerTable table;
  private final Placemarks placemarks;
  private final Set<String> folders = new LinkedHashSet<>();
  private boolean found;

  private Kml(Part part, Reading reading, XmlCursor xml, @Nullable String wanted) {
    this.part = part;
    this.reading = reading;
    this.xml = xml;
    this.wanted = wanted;
    table = new LayerTable(part, reading);
    placemarks = new Placemarks(xml, table, part, reading.meter);
  }

  static LayerTable read(Part part, Reading reading) {
    reading.meter.reserve(XmlCursor.WEIGHT);
    Field field = LayerChoice.field(part, reading);
    String wanted = reading.fields.peek(field);
    Kml kml = read(part, reading, wanted);
    if (kml.found) {
      reading.fields.take(field);
    } else if (wanted != null && kml.folders.size() > 1) {
      throw LayerChoice.unsettled(kml.folders, part, reading);
    } else if (wanted != null) {
      kml = read(part, reading, null);
    }
    return kml.table.finish("EPSG:4326");
  }

  private static Kml read(Part part, Reading reading, @Nullable String wanted) {
    try (Reader text = decode(part);
        var xml = new XmlCursor(text, () -> damaged(part))) {
      if (!xml.next() || !(xml.is("kml") || xml.is("Document") || xml.is("Folder"))) {
        throw Formats.unsupported(
            part, "is XML, but not KML. Export the layer as KML, a GeoPackage or GeoJSON.");
      }
      var kml = new Kml(part, reading, xml, wanted);
      kml.readContainer("", wanted == null);
      return kml;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what is in the current element. The cursor limits how deep this can go. */
  private void readContainer(String outerFolder, boolean outerIsChosen) {
    boolean isFolder = xml.is("Folder");
    String folder = outerFolder;
    boolean chosen = outerIsChosen;
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (xml.is("name") && xml.depth() == parent + 1) {
        String name = placemarks.text().strip();
        found |= LayerChoice.isCalled(name, wanted);
        chosen |= LayerChoice.isCalled(name, wanted);
        folder = isFolder ? name : folder;
        if (isFolder && folders.size() < MOST_FOLDER_NAMES) {
          folders.add(name);
        }
      } else if (xml.is("Folder") || xml.is("Document")) {
        readContainer(folder, chosen);
      } else if (xml.is("Placemark") && chosen) {
        placemarks.read(folder);
      } else if (xml.is("NetworkLink")) {
        reading.warn(
            "links-not-followed",
            Formats.subject(part)
                + " links to other KML files, which were not read. Export their places into the file itself.");
      }
    }
  }

  private static Reader decode(Part part) throws IOException {
    String head = new String(Formats.head(part, 200), StandardCharsets.ISO_8859_1);
    Matcher declared = ENCODING.matcher(head);
    Charset charset = StandardCharsets.UTF_8;
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      charset = StandardCharsets.UTF_16;
    } else if (declared.find() && !declared.group(1).regionMatches(true, 0, "utf", 0, 3)) {
      try {
        charset = Charset.forName(declared.group(1));
      } catch (IllegalArgumentException e) {
        throw damaged(part);
      }
    }
    var text = new PushbackReader(new InputStreamReader(part.source().open(), charset));
    int first = text.read();
    while (first == 0xfeff || Character.isWhitespace(first)) {
      first = text.read();
    }
    text.unread(first);
    return text;
  }

  private static InvalidInputException damaged(Part part) {
    return Formats.malformed(
        part,
        "is XML that is cut short or damaged, or that has a DOCTYPE, which is not read. Export the layer again.");
  }
}
