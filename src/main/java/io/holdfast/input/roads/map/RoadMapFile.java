package io.holdfast.input.roads.map;

import static java.nio.channels.FileChannel.MapMode.READ_ONLY;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Keeps a {@link RoadMap} in a file: a header, the edges, the vertices and a checksum. */
public final class RoadMapFile {
  /** Raise it when the layout or the rules of the import change: older files are then made anew. */
  private static final int VERSION = 1;

  private static final int HEADER_BYTES = 4 * Integer.BYTES;

  private RoadMapFile() {}

  /** Returns once the file is on disk. */
  public static void write(RoadMap map, Path file) throws IOException {
    try (var disk = new FileOutputStream(file.toFile())) {
      var checked = new CheckedOutputStream(disk, new CRC32());
      var out = new DataOutputStream(new BufferedOutputStream(checked));
      out.writeInt(VERSION);
      out.writeInt(map.nodeCount());
      out.writeInt(map.edges.limit());
      out.writeInt(map.vertices.limit());
      for (IntBuffer values : new IntBuffer[] {map.edges, map.vertices}) {
        for (int i = 0; i < values.limit(); i++) {
          out.writeInt(values.get(i));
        }
      }
      out.flush();
      out.writeLong(checked.getChecksum().getValue());
      out.flush();
      disk.getFD().sync();
    }
  }

  /**
   * Maps the file into memory, so that the map takes next to no heap.
   *
   * @throws IOException also if the file is damaged, or of another version
   */
  public static RoadMap open(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer header = channel.map(READ_ONLY, 0, HEADER_BYTES);
      IntBuffer counts = header.asIntBuffer();
      long edgeBytes = Integer.BYTES * Integer.toUnsignedLong(counts.get(2));
      long vertexBytes = Integer.BYTES * Integer.toUnsignedLong(counts.get(3));
      long end = HEADER_BYTES + edgeBytes + vertexBytes;
      if (counts.get(0) != VERSION || channel.size() != end + Long.BYTES) {
        throw new IOException(file + " is cut short, or of another version.");
      }
      ByteBuffer edges = channel.map(READ_ONLY, HEADER_BYTES, edgeBytes);
      ByteBuffer vertices = channel.map(READ_ONLY, HEADER_BYTES + edgeBytes, vertexBytes);
      var checksum = new CRC32();
      for (ByteBuffer part : new ByteBuffer[] {header, edges, vertices}) {
        checksum.update(part.duplicate());
      }
      if (checksum.getValue() != channel.map(READ_ONLY, end, Long.BYTES).getLong()) {
        throw new IOException(file + " is damaged.");
      }
      return new RoadMap(counts.get(1), edges.asIntBuffer(), vertices.asIntBuffer());
    }
  }
}
