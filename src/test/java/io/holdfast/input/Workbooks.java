package io.holdfast.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small zip files and .xlsx workbooks. */
public final class Workbooks {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /**
   * Takes each sheet's name and then its rows, with slashes between rows and commas between cells.
   * A cell is a number, a number shown as five digits (#7), a formula's saved value (=7), or text.
   */
  public static byte[] xlsx(String... namesAndRows) {
    return zip(files(namesAndRows));
  }

  /** The files inside such a workbook. */
  public static Map<String, String> files(String... namesAndRows) {
    Map<String, String> files = new LinkedHashMap<>();
    List<String> strings = new ArrayList<>();
    var sheets = new StringBuilder();
    var relations = new StringBuilder();
    for (int i = 0; i < namesAndRows.length; i += 2) {
      sheets.append(
          "<sheet name='%s' sheetId='%d' r:id='r%2$d'/>".formatted(namesAndRows[i], i + 1));
      relations.append(
          "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/s%1$d.xml'/>"
              .formatted(i + 1, RELATIONS));
      files.put(
          "xl/worksheets/s" + (i + 1) + ".xml",
          "<worksheet><sheetData>"
              + rows(namesAndRows[i + 1], strings)
              + "</sheetData></worksheet>");
    }
    files.put(
        "[Content_Types].xml",
        ("<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>"
                + "<Override PartName='/xl/sharedStrings.xml' ContentType='%1$ssharedStrings+xml'/>"
                + "<Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>")
            .formatted(TYPES));
    files.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + sheets + "</sheets></workbook>");
    files.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    files.put(
        "xl/sharedStrings.xml",
        strings.stream()
            .map(text -> "<si><t>" + text + "</t></si>")
            .collect(Collectors.joining("", "<sst>", "</sst>")));
    files.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    return files;
  }

  private static String rows(String text, List<String> strings) {
    var xml = new StringBuilder();
    String[] rows = text.split("/", -1);
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows[row - 1].split(",", -1)) {
        String start = "<c r='" + column++ + row + "'";
        if (cell.matches("[#=]?-?[\\d.]+")) {
          xml.append(start)
              .append(cell.startsWith("#") ? " s='1'>" : cell.startsWith("=") ? "><f>A1</f>" : ">");
          xml.append("<v>").append(cell.replaceFirst("[#=]", "")).append("</v></c>");
        } else if (!cell.isEmpty()) {
          xml.append(start).append(" t='s'><v>").append(strings.size()).append("</v></c>");
          strings.add(cell);
        }
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  public static byte[] zip(Map<String, String> files) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var file : files.entrySet()) {
        var entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(file.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
