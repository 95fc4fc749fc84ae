package io.holdfast.input.file;

import io.holdfast.input.InvalidInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A position in an XML stream, which follows no entity or link. Names count without their
 * namespace. Whatever the parser would keep is bounded: the length of a tag, the depth, and the
 * number of different names.
 */
public final class XmlCursor implements AutoCloseable {
  /** The most that one parser and its text can take. */
  public static final long WEIGHT = 8 << 20;

  private static final int LONGEST_TAG = 1 << 19;
  private static final int MOST_DEPTH = 64;
  private static final int MOST_NAMES = 1000;
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  private final Supplier<InvalidInputException> damaged;
  private final Rationed source;
  private final XMLStreamReader xml;

  /** Each name that has come, and what it is without its prefix. */
  private final Map<String, String> names = new HashMap<>();

  private int depth;

  /** Takes text that is in memory, without a byte-order mark, and the refusal if it is no XML. */
  public XmlCursor(Reader text, Supplier<InvalidInputException> damaged) {
    this.damaged = damaged;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Without a DTD, these would only count each &amp; of an honest file.
    factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
    factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
    try {
      source = new Rationed(text);
      xml = factory.createXMLStreamReader(source);
    } catch (XMLStreamException | RuntimeException e) {
      throw damaged.get();
    }
  }

  /** How many elements are open, the current one among them. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element anywhere in the file; false at its end. */
  public boolean next() {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at this depth; false at the end of that one. */
  public boolean nextWithin(int parent) {
    while (depth >= parent) {
      int event = step();
      if (event == XMLStreamReader.START_ELEMENT || event == XMLStreamReader.END_DOCUMENT) {
        return event == XMLStreamReader.START_ELEMENT;
      }
    }
    return false;
  }

  public boolean is(String name) {
    return bare(xml.getLocalName()).equals(name);
  }

  /** The attribute's value; empty if it is absent. */
  public String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (bare(xml.getAttributeLocalName(i)).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  public boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** The attribute as a whole number from 0; -1 if it is absent. */
  public int count(String name) {
    String value = attribute(name);
    return value.isEmpty() ? -1 : index(value);
  }

  public int index(String text) {
    try {
      return Math.max(-1, Integer.parseInt(text.strip()));
    } catch (NumberFormatException e) {
      throw damaged.get();
    }
  }

  /** Reads the characters of the current element, to its end. */
  public String text(int longest, Supplier<InvalidInputException> tooLong) {
    var text = new StringBuilder();
    for (int element = depth; depth >= element; ) {
      int event = step();
      if (event == XMLStreamReader.CHARACTERS || event == XMLStreamReader.CDATA) {
        if (xml.getTextLength() > longest - text.length()) {
          throw tooLong.get();
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return text.toString();
  }

  private int step() {
    int event;
    try {
      source.ration = LONGEST_TAG;
      event = xml.next();
    } catch (XMLStreamException | RuntimeException e) {
      // The parser works on bytes in memory, so whatever it throws is the file's fault.
      throw damaged.get();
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
      throw damaged.get();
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
      throw damaged.get();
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
