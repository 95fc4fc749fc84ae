package io.holdfast.input.roads.osm;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;

/**
 * Copies a PBF file block by block. GraphHopper trusts the sizes that blocks claim and decodes them
 * on threads of its own, so the sizes are checked here, and the memory for decoding is reserved.
 */
final class PbfCopy {
  // The limits of the format.
  private static final int LARGEST_HEADER = 64 << 10;
  private static final int LARGEST_BLOCK = 32 << 20;

  /** The heap that decoded elements take, for each byte of their block. */
  private static final int DECODED_PER_BYTE = 24;

  /** Decoded blocks are held two at a time, beside a queue of 50,000 elements. */
  private static final int BLOCKS_AT_ONCE = 2;

  private static final int QUEUED_BYTES = 1 << 20;

  private PbfCopy() {}

  /** Throws an {@link EOFException} if the file ends within a block. */
  static void write(InputStream source, Path copy, ImportGuard guard) throws IOException {
    var in = new DataInputStream(source);
    long largest = 0;
    long total = 0;
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      for (byte[] start = in.readNBytes(Integer.BYTES);
          start.length > 0;
          start = in.readNBytes(Integer.BYTES)) {
        if (start.length < Integer.BYTES) {
          throw new EOFException();
        }
        byte[] header = new byte[checked(ByteBuffer.wrap(start).getInt(), LARGEST_HEADER)];
        in.readFully(header);
        BlobHeader about = BlobHeader.parseFrom(header);
        int length = checked(about.getDatasize(), LARGEST_BLOCK);
        largest = reserveUpTo(length, largest, guard);
        byte[] block = new byte[length];
        in.readFully(block);
        Blob blob = Blob.parseFrom(block);
        int unpacked = unpackedSize(blob);
        largest = reserveUpTo(unpacked, largest, guard);
        checkShape(about.getType(), blob, unpacked);
        total += unpacked;
        out.write(start);
        out.write(header);
        out.write(block);
        guard.check();
      }
    } catch (InvalidProtocolBufferException | ZipException e) {
      throw ExtractFaults.damaged("a block cannot be decoded");
    }
    guard.step(DECODED_PER_BYTE * Math.min(total, QUEUED_BYTES));
  }

  private static long reserveUpTo(int size, long largest, ImportGuard guard) {
    guard.step(BLOCKS_AT_ONCE * DECODED_PER_BYTE * Math.max(0, size - largest));
    return Math.max(size, largest);
  }

  private static int unpackedSize(Blob blob) {
    if (!blob.hasRaw() && !blob.hasZlibData()) {
      throw ExtractFaults.unsupported("a PBF file whose blocks are not compressed with zlib");
    }
    return checked(blob.hasRaw() ? blob.getRaw().size() : blob.getRawSize(), LARGEST_BLOCK);
  }

  private static void checkShape(String type, Blob blob, int size) throws IOException {
    try (InputStream content =
        blob.hasRaw()
            ? blob.getRaw().newInput()
            : new InflaterInputStream(blob.getZlibData().newInput())) {
      PbfShape shape = type.equals("OSMHeader") ? PbfShape.HEADER : PbfShape.DATA;
      shape.check(CodedInputStream.newInstance(content.readNBytes(size)));
    }
  }

  private static int checked(int size, int most) {
    if (size < 0 || size > most) {
      throw ExtractFaults.damaged("a block claims a size that the PBF format does not allow");
    }
    return size;
  }
}
