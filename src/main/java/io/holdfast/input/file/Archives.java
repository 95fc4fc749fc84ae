package io.holdfast.input.file;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Looks into a zip file before the workbook reader does: at what it is, and at what it unpacks to.
 */
public final class Archives {
  private static final int MOST_PACKED_BYTES = 256 << 20;

  /** A full sheet of a million rows unpacks to about half of this. */
  private static final long MOST_UNPACKED_BYTES = 1L << 30;

  private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

  private Archives() {}

  /** The bytes of a workbook, with the memory that reading it takes reserved. */
  public static byte[] workbookBytes(Part part, Reading reading) {
    byte[] bytes = load(part, reading.meter);
    List<String> names = new ArrayList<>();
    long unpacked = 0;
    long held = 0;
    try (ZipFile zip = open(bytes)) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      entries.forEach(entry -> names.add(Wording.lower(entry.getName())));
      if (isWorkbook(names)) {
        for (ZipArchiveEntry entry : entries) {
          Extent extent = measure(zip, entry, MOST_UNPACKED_BYTES - unpacked);
          unpacked += extent.bytes();
          // A sheet is streamed row by row; strings, styles and the rest are kept whole.
          held +=
              entry.getName().contains("worksheets/")
                  ? 8 * extent.longestRow()
                  : 4 * extent.bytes();
        }
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(part);
    }
    if (!isWorkbook(names)) {
      throw Formats.unsupported(part, advice(names));
    }
    if (unpacked > MOST_UNPACKED_BYTES) {
      throw tooLarge(part);
    }
    reading.meter.reserve(held);
    checkCellAddresses(part, bytes);
    return bytes;
  }

  private static ZipFile open(byte[] bytes) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  /** The reader pads a row up to each cell's address, so one absurd address would fill the heap. */
  private static void checkCellAddresses(Part part, byte[] bytes) {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (ZipFile zip = open(bytes)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          if (hasBadAddress(factory, in)) {
            throw damaged(part);
          }
        }
      }
    } catch (IOException e) {
      throw damaged(part);
    }
  }

  private static boolean hasBadAddress(XMLInputFactory factory, InputStream in) {
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      boolean sheet = false;
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          sheet |= xml.getLocalName().equals("row");
          String address =
              sheet && xml.getLocalName().equals("c") ? xml.getAttributeValue(null, "r") : null;
          if (address != null && !ADDRESS.matcher(address).matches()) {
            return true;
          }
        }
      }
      return false;
    } catch (XMLStreamException | RuntimeException e) {
      // An image, or broken XML, in which the reader gets no further than this.
      return false;
    }
  }

  public static InvalidInputException damaged(Part part) {
    return Formats.malformed(
        part,
        "is a damaged workbook or zip file. Save it again, and with curl send it by --data-binary or -F, not -d.");
  }

  private static boolean isWorkbook(List<String> names) {
    return names.stream().anyMatch(name -> name.matches("/?xl/workbook\\d*\\.xml"));
  }

  private static String advice(List<String> names) {
    if (names.stream().anyMatch(name -> name.endsWith(".shp") || name.endsWith(".kml"))) {
      return "is a zipped shapefile or a KMZ file. " + Formats.EXPORT_LAYER;
    }
    if (names.contains("content.xml")
        || names.contains("xl/workbook.bin")
        || names.contains("index/document.iwa")) {
      return "is an .ods, .xlsb or Numbers spreadsheet. Save it as .xlsx or as CSV.";
    }
    return "is a zip archive. Unpack it, and send the file inside; several go in one multipart request.";
  }

  /** An entry's true size, and the longest stretch of it without the end of a row. */
  private record Extent(long bytes, long longestRow) {}

  private static Extent measure(ZipFile zip, ZipArchiveEntry entry, long allowed)
      throws IOException {
    long bytes = 0;
    long rowStart = 0;
    long longestRow = 0;
    long recent = 0;
    byte[] block = new byte[8192];
    try (InputStream in = zip.getInputStream(entry)) {
      for (int length = in.read(block); length >= 0 && bytes <= allowed; length = in.read(block)) {
        for (int i = 0; i < length; i++) {
          recent = recent << 8 | (block[i] & 0xff);
          if ((int) recent == ('r' << 24 | 'o' << 16 | 'w' << 8 | '>')) {
            longestRow = Math.max(longestRow, bytes + i - rowStart);
            rowStart = bytes + i;
          }
        }
        bytes += length;
      }
    }
    return new Extent(bytes, Math.max(longestRow, bytes - rowStart));
  }

  private static byte[] load(Part part, MemoryMeter meter) {
    try (InputStream in = part.source().open()) {
      var bytes = new ByteArrayOutputStream();
      for (byte[] block = in.readNBytes(1 << 16);
          block.length > 0;
          block = in.readNBytes(1 << 16)) {
        meter.reserve(4L * block.length);
        bytes.writeBytes(block);
        if (bytes.size() > MOST_PACKED_BYTES) {
          throw tooLarge(part);
        }
      }
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InvalidInputException tooLarge(Part part) {
    return new InvalidInputException(
        InvalidInputException.Kind.TOO_LARGE,
        Formats.pointer(part),
        "A workbook may have 256 MiB, and 1 GiB unpacked, which are fixed limits. Save the sheet as CSV.");
  }
}
