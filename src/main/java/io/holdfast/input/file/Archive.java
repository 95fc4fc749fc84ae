package io.holdfast.input.file;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * A zip file in memory, whose entries unpack within fixed limits and are checked against their
 * checksums. Names are in lower case, with forward slashes and none in front.
 */
public final class Archive {
  /** A full sheet of a million rows unpacks to about half of this. */
  public static final long MOST_UNPACKED_BYTES = 1L << 30;

  private static final int MOST_PACKED_BYTES = 256 << 20;
  private static final int DIRECTORY_MARK = 0x02014b50;
  private static final int DIRECTORY_RECORD_BYTES = 46;

  public final Part part;

  /** It reads from an array, and so holds nothing that needs closing. */
  private final ZipFile zip;

  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  public Archive(Part part, MemoryMeter meter) {
    this.part = part;
    byte[] bytes = load(part, meter);
    meter.reserve(directoryWeight(bytes));
    try {
      zip =
          ZipFile.builder()
              .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
              .setIgnoreLocalFileHeader(true)
              .get();
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
    long unpacked = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.putIfAbsent(normal(entry.getName()), entry);
      unpacked += Math.min(Math.max(0, entry.getSize()), MOST_UNPACKED_BYTES + 1);
    }
    if (unpacked > MOST_UNPACKED_BYTES) {
      throw tooLarge();
    }
  }

  /** A path as this class names it. */
  public static String normal(String path) {
    String name = Wording.lower(path).replace('\\', '/');
    return name.startsWith("/") ? name.substring(1) : name;
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  /** The entry's bytes. Reading fails if they are not those that the directory describes. */
  public InputStream open(String name) throws IOException {
    ZipArchiveEntry entry = entries.get(name);
    // Other methods need libraries that are absent, or as much memory as the file asks for.
    if (entry == null
        || (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED)) {
      throw new IOException("No readable entry " + name);
    }
    try {
      return new Verified(zip.getInputStream(entry), entry);
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  public InvalidInputException damaged() {
    return Formats.malformed(
        part,
        "is a damaged workbook or zip file. Save it again, and with curl send it by --data-binary or -F, not -d.");
  }

  public InvalidInputException tooLarge() {
    return tooLarge(part);
  }

  private static InvalidInputException tooLarge(Part part) {
    return new InvalidInputException(
        InvalidInputException.Kind.TOO_LARGE,
        Formats.pointer(part),
        "A workbook, zip file or GIS layer may have 256 MiB, and 1 GiB unpacked, which are fixed limits. Save the table as CSV.");
  }

  /** The refusal of an archive that holds nothing that is read. */
  public InvalidInputException unsupported() {
    boolean spreadsheet =
        Stream.of("content.xml", "xl/workbook.bin", "index/document.iwa")
            .anyMatch(entries::containsKey);
    return Formats.unsupported(
        part,
        spreadsheet
            ? "is an .ods, .xlsb or Numbers spreadsheet. Save it as .xlsx or as CSV."
            : "is a zip archive without a workbook or a GIS layer. Unpack it, and send the file inside; several go in one multipart request.");
  }

  /** All bytes of a part, with their memory reserved. */
  public static byte[] load(Part part, MemoryMeter meter) {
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

  /** The memory that the directory takes as objects, which is many times its size in the file. */
  private static long directoryWeight(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long weight = 0;
    for (int at = 0; at + DIRECTORY_RECORD_BYTES <= bytes.length; at++) {
      if (file.getInt(at) == DIRECTORY_MARK) {
        int name = file.getChar(at + 28);
        int extraFields = file.getChar(at + 30);
        int comment = file.getChar(at + 32);
        weight += 1024 + 8L * (name + comment) + 32L * extraFields;
      }
    }
    return weight;
  }

  /** Fails past the entry's stated size, and at its end if the checksum differs. */
  private static final class Verified extends CheckedInputStream {
    private final ZipArchiveEntry entry;
    private long count;

    Verified(InputStream in, ZipArchiveEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += Math.max(0, read);
      if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new IOException("The entry is not as the directory describes it");
      }
      return read;
    }
  }
}
