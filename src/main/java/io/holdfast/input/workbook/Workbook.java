package io.holdfast.input.workbook;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Archive;
import io.holdfast.input.file.XmlCursor;
import io.holdfast.input.table.Row;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What the sheets of a workbook share: their list, the strings and the number formats. */
final class Workbook {
  /** A worksheet, and the name of its file in the archive. */
  record Tab(String name, boolean visible, String file) {}

  /** A reference from the workbook to another file of the archive. */
  private record Relation(String type, String file) {}

  private static final Pattern MAIN_FILE = Pattern.compile("xl/workbook\\d*\\.xml");

  final Archive archive;
  final MemoryMeter meter;
  final List<Tab> tabs = new ArrayList<>();
  final CellFormats formats;

  private final List<String> strings = new ArrayList<>();
  private final Map<String, Relation> relations = new HashMap<>();
  private boolean countsFrom1904;
  private boolean awaitsCalculation;
  private long longestRow;

  Workbook(Archive archive, MemoryMeter meter) {
    this.archive = archive;
    this.meter = meter;
    String main =
        archive.names().stream()
            .filter(MAIN_FILE.asMatchPredicate())
            .findFirst()
            .orElseThrow(archive::unsupported);
    meter.reserve(XmlCursor.WEIGHT);
    read(main.replace("xl/", "xl/_rels/") + ".rels", this::readRelation);
    Set<String> listed = new HashSet<>();
    read(main, xml -> readSetting(xml, listed));
    if (tabs.isEmpty()) {
      throw archive.damaged();
    }
    formats = new CellFormats(countsFrom1904, meter);
    read(fileOf("styles"), formats::read);
    read(fileOf("sharedstrings"), this::readString);
  }

  /** Whether the program that wrote it left the formulas to be calculated when it is opened. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** Reserves the memory for a row of so many characters. Only one is held at a time. */
  void reserveForRow(long characters) {
    if (characters > longestRow) {
      meter.reserve(4 * (characters - longestRow));
      longestRow = characters;
    }
  }

  String string(int index) {
    if (index < 0 || index >= strings.size()) {
      throw archive.damaged();
    }
    return strings.get(index);
  }

  /** A workbook's XML is in UTF-8, or in UTF-16 with a byte-order mark. */
  XmlCursor open(String file) {
    try {
      var in = new BufferedInputStream(archive.open(file));
      in.mark(1);
      int first = in.read();
      in.reset();
      if (first == 0xef) {
        in.skipNBytes(3);
      }
      Charset charset = first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
      return new XmlCursor(new InputStreamReader(in, charset.newDecoder()), archive::damaged);
    } catch (IOException e) {
      throw archive.damaged();
    }
  }

  /** Shows each element of a file to the reader, if the archive has that file. */
  private void read(String file, Consumer<XmlCursor> reader) {
    if (archive.names().contains(file)) {
      try (var xml = open(file)) {
        while (xml.next()) {
          reader.accept(xml);
        }
      }
    }
  }

  private void readRelation(XmlCursor xml) {
    if (xml.is("Relationship")) {
      String id = xml.attribute("Id");
      String type = xml.attribute("Type");
      String target = xml.attribute("Target");
      meter.reserve(256 + 2L * (id.length() + type.length() + target.length()));
      relations.put(
          id,
          new Relation(Wording.lower(type.substring(type.lastIndexOf('/') + 1)), resolve(target)));
    }
  }

  /** A target is given from the archive's root, or from the workbook's folder. */
  private static String resolve(String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step :
        Archive.normal(target.startsWith("/") ? target : "xl/" + target).split("/", 16)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.equals(".")) {
        path.add(step);
      }
    }
    return String.join("/", path);
  }

  private String fileOf(String type) {
    return relations.values().stream()
        .filter(relation -> relation.type().equals(type))
        .map(Relation::file)
        .findFirst()
        .orElse("xl/" + type + ".xml");
  }

  private void readSetting(XmlCursor xml, Set<String> listed) {
    if (xml.is("sheet")) {
      Relation relation = relations.get(xml.attribute("id"));
      if (relation == null) {
        throw archive.damaged();
      }
      if (relation.type().equals("worksheet") && listed.add(relation.file())) {
        String name = CellText.unescape(xml.attribute("name"));
        meter.reserve(128 + 2L * name.length());
        boolean hidden = Wording.lower(xml.attribute("state")).endsWith("hidden");
        tabs.add(new Tab(name, !hidden, relation.file()));
      }
    } else if (xml.is("workbookPr")) {
      countsFrom1904 |= xml.flag("date1904");
    } else if (xml.is("calcPr")) {
      awaitsCalculation = xml.flag("fullCalcOnLoad");
    }
  }

  private void readString(XmlCursor xml) {
    if (xml.is("si")) {
      String text = Row.trim(CellText.rich(xml, archive));
      meter.reserve(56 + 2L * text.length());
      strings.add(text);
    }
  }
}
