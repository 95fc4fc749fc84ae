package io.holdfast.input.workbook;

import io.holdfast.input.file.Archive;
import io.holdfast.input.file.Formats;
import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A position in one XML file of a workbook. Names count without their namespace, so that Strict
 * Open XML reads as the usual kind does. Whatever the parser would keep is bounded: the length of a
 * tag, the depth, and the number of different names.
 */
final class XmlPart implements AutoCloseable {
  /** The most that one parser and its text can take. */
  static final long WEIGHT = 8 << 20;

  static final int LONGEST_TEXT = 1 << 20;

  private static final int LONGEST_TAG = 1 << 19;
  private static final int MOST_DEPTH = 64;
  private static final int MOST_NAMES = 1000;
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Archive archive;
  private final Rationed source;
  private final XMLStreamReader xml;

  /** Each name that has come, and what it is without its prefix. */
  private final Map<String, String> names = new HashMap<>();

  private int depth;

  XmlPart(Archive archive, String name) {
    this.archive = archive;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Without a DTD, these would only count each &amp; of an honest file.
    factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
    factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
    try {
      source = new Rationed(decode(archive.open(name)));
      xml = factory.createXMLStreamReader(source);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw archive.damaged();
    }
  }

  /** A workbook's XML is in UTF-8, or in UTF-16 with a byte-order mark. */
  private static Reader decode(InputStream bytes) throws IOException {
    var in = new BufferedInputStream(bytes);
    in.mark(1);
    int first = in.read();
    in.reset();
    if (first == 0xef) {
      in.skipNBytes(3);
    }
    Charset charset = first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    return new InputStreamReader(in, charset.newDecoder());
  }

  /** How many elements are open, the current one among them. */
  int depth() {
    return depth;
  }

  /** Moves to the next element anywhere in the file; false at its end. */
  boolean next() {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at this depth; false at the end of that one. */
  boolean nextWithin(int parent) {
    while (depth >= parent) {
      int event = step();
      if (event == XMLStreamReader.START_ELEMENT || event == XMLStreamReader.END_DOCUMENT) {
        return event == XMLStreamReader.START_ELEMENT;
      }
    }
    return false;
  }

  boolean is(String name) {
    return bare(xml.getLocalName()).equals(name);
  }

  /** The attribute's value; empty if it is absent. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (bare(xml.getAttributeLocalName(i)).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** The attribute as a whole number from 0; -1 if it is absent. */
  int count(String name) {
    String value = attribute(name);
    return value.isEmpty() ? -1 : index(value);
  }

  int index(String text) {
    try {
      return Math.max(-1, Integer.parseInt(text.strip()));
    } catch (NumberFormatException e) {
      throw archive.damaged();
    }
  }

  /** Reads the characters of the current element, to its end. */
  String text() {
    var text = new StringBuilder();
    appendText(text);
    return text.toString();
  }

  /** Reads a string that may be in runs of several fonts, without its phonetic reading aids. */
  String richText() {
    var text = new StringBuilder();
    for (int parent = depth; nextWithin(parent); ) {
      if (is("t")) {
        appendText(text);
      } else if (is("rPh")) {
        appendText(new StringBuilder());
      }
    }
    return unescape(text.toString());
  }

  /** Undoes the format's own escapes, such as _x000D_ for a carriage return. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void appendText(StringBuilder text) {
    for (int element = depth; depth >= element; ) {
      int event = step();
      if (event == XMLStreamReader.CHARACTERS || event == XMLStreamReader.CDATA) {
        if (text.length() + xml.getTextLength() > LONGEST_TEXT) {
          throw Formats.malformed(
              archive.part, "has a cell of more than 1 Mi characters. Shorten it.");
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
  }

  private int step() {
    int event;
    try {
      source.ration = LONGEST_TAG;
      event = xml.next();
    } catch (XMLStreamException | RuntimeException e) {
      // The parser works on bytes in memory, so whatever it throws is the workbook's fault.
      throw archive.damaged();
    }
    if (event == XMLStreamReader.START_ELEMENT) {
      depth++;
      bare(xml.getLocalName());
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        bare(Objects.requireNonNullElse(xml.getAttributePrefix(i), ""));
        bare(xml.getAttributeLocalName(i));
      }
    } else if (event == XMLStreamReader.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamReader.PROCESSING_INSTRUCTION) {
      bare(xml.getPITarget());
    }
    if (event == XMLStreamReader.DTD || depth > MOST_DEPTH || names.size() > MOST_NAMES) {
      throw archive.damaged();
    }
    return event;
  }

  private String bare(String name) {
    return names.computeIfAbsent(name, whole -> whole.substring(whole.indexOf(':') + 1));
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw archive.damaged();
    }
  }

  /** Gives the parser only so many characters for one step, since it keeps a whole tag. */
  private static final class Rationed extends FilterReader {
    long ration = LONGEST_TAG;

    Rationed(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      ration -= read;
      if (ration < 0) {
        throw new IOException("A tag is far too long");
      }
      return read;
    }
  }
}
