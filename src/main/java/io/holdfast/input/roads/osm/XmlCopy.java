package io.holdfast.input.roads.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.XmlCursor;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Writes an XML extract anew, so that GraphHopper's parser, which would follow entities, never sees
 * a caller's XML. The copy also has the form that GraphHopper needs and editors and Overpass do not
 * keep to: nodes, then ways, then relations, none of them deleted, and no negative ids.
 */
final class XmlCopy {
  /** The characters of one element, which is held in memory. No real one comes near this. */
  private static final int LARGEST_ELEMENT = 4 << 20;

  /** An editor gives negative ids to what it has not uploaded. They are moved up to here. */
  private static final long NEW_IDS = 1L << 61;

  private final XmlCursor xml;
  private final ImportGuard guard;
  private final StringBuilder members = new StringBuilder();
  private final StringBuilder tags = new StringBuilder();

  private XmlCopy(XmlCursor xml, ImportGuard guard) {
    this.xml = xml;
    this.guard = guard;
  }

  /** Takes UTF-8 without a byte order mark. Writes the copy, and two more files beside it. */
  static void write(InputStream source, Path copy, ImportGuard guard) throws IOException {
    guard.step(XmlCursor.WEIGHT);
    Path wayFile = copy.resolveSibling("ways");
    Path relationFile = copy.resolveSibling("relations");
    var text = new Text(source);
    try (var xml = new XmlCursor(text, text::fault);
        Writer nodes = Files.newBufferedWriter(copy);
        Writer ways = Files.newBufferedWriter(wayFile);
        Writer relations = Files.newBufferedWriter(relationFile)) {
      nodes.write("<osm>");
      new XmlCopy(xml, guard).sortInto(nodes, ways, relations);
    }
    try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.APPEND)) {
      Files.copy(wayFile, out);
      Files.copy(relationFile, out);
      out.write("</osm>".getBytes(UTF_8));
    }
  }

  private void sortInto(Writer nodes, Writer ways, Writer relations) throws IOException {
    if (!xml.next() || !xml.is("osm")) {
      throw ExtractFaults.unsupported("XML whose root is not <osm>");
    }
    while (xml.next()) {
      guard.step(0);
      if (xml.depth() > 2
          || xml.attribute("action").equals("delete")
          || xml.attribute("visible").equals("false")) {
        continue;
      }
      if (xml.is("node")) {
        copy(
            "node",
            " lat=\"" + degrees("lat", 90) + "\" lon=\"" + degrees("lon", 180) + '"',
            nodes);
      } else if (xml.is("way")) {
        copy("way", "", ways);
      } else if (xml.is("relation")) {
        copy("relation", "", relations);
      } else if (xml.is("remark")) {
        checkRemark(xml.text(LARGEST_ELEMENT, XmlCopy::tooLong).strip());
      }
    }
  }

  private void copy(String element, String position, Writer out) throws IOException {
    out.write("<" + element + " id=\"" + id("id") + '"' + position + '>');
    members.setLength(0);
    tags.setLength(0);
    while (xml.nextWithin(2)) {
      guard.step(0);
      if (xml.is("tag")) {
        tags.append("<tag k=\"" + escaped("k") + "\" v=\"" + escaped("v") + "\"/>");
      } else if (xml.is("nd") && element.equals("way")) {
        members.append("<nd ref=\"" + id("ref") + "\"/>");
      } else if (element.equals("relation") && xml.attribute("type").equals("way")) {
        members.append("<member type=\"way\" ref=\"" + id("ref") + "\" role=\"\"/>");
      }
      if (members.length() + tags.length() > LARGEST_ELEMENT) {
        throw tooLong();
      }
    }
    out.append(members).append(tags).append("</").append(element).append(">\n");
  }

  private static InvalidInputException tooLong() {
    return ExtractFaults.damaged("one element has more than 4 MiB, which is a fixed limit");
  }

  /** Overpass reports a query that ran out of time or memory within a file that looks whole. */
  private static void checkRemark(String remark) {
    if (remark.contains("error")) {
      throw ExtractFaults.damaged("it is cut short, with the remark " + Wording.quote(remark));
    }
  }

  private String escaped(String name) {
    return xml.attribute(name).replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private long id(String name) {
    try {
      long id = Long.parseLong(xml.attribute(name));
      return id < 0 ? NEW_IDS - id : id;
    } catch (NumberFormatException e) {
      throw ExtractFaults.damaged(
          "an element's '%s' is %s, which is no whole number"
              .formatted(name, Wording.quote(xml.attribute(name))));
    }
  }

  private String degrees(String name, int most) {
    String text = xml.attribute(name);
    try {
      if (Math.abs(Double.parseDouble(text)) <= most) {
        return text;
      }
    } catch (NumberFormatException e) {
      // It is refused like a number that is out of range.
    }
    throw ExtractFaults.damaged(
        "the '%s' of node %s is %s, and not from -%d to %d degrees"
            .formatted(name, Wording.quote(xml.attribute("id")), Wording.quote(text), most, most));
  }

  /** Knows whether the parser has met the end, which tells a cut file from a damaged one. */
  private static final class Text extends FilterReader {
    private boolean hasEnded;

    Text(InputStream in) {
      super(new InputStreamReader(in, UTF_8));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      hasEnded |= count < 0;
      return count;
    }

    InvalidInputException fault() {
      return hasEnded
          ? ExtractFaults.cutShort()
          : ExtractFaults.damaged(
              "its XML is not well-formed, or has a DOCTYPE, which is never read since it could name external entities");
    }
  }
}
