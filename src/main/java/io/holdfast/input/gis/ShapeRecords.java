package io.holdfast.input.gis;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.crs.Outline;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The shapes of a .shp file, one at a time, as ESRI's "Shapefile Technical Description" (1998) lays
 * them out. Heights and measures follow the plane's coordinates, and are passed over.
 */
final class ShapeRecords {
  private static final int FILE_CODE = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;

  /** The type, and the bounding box. */
  private static final int BEFORE_COUNTS = 36;

  /** The last digit of a type; its tens say whether it has heights or measures. */
  private static final int POINT = 1;

  private static final int LINES = 3;
  private static final int RINGS = 5;
  private static final int POINTS = 8;
  private static final int MULTIPATCH = 31;

  /** A position's 16 bytes, their copy and an object for it. */
  private static final int MEMORY_PER_BYTE = 6;

  private final DataInputStream in;
  private final MemoryMeter meter;
  private long left;
  private long largest;
  private Outline outline = new Outline();
  private int kind;

  ShapeRecords(InputStream shp, MemoryMeter meter) throws IOException {
    in = new DataInputStream(shp);
    this.meter = meter;
    byte[] header = new byte[HEADER_BYTES];
    in.readFully(header);
    check(ByteBuffer.wrap(header).getInt(0) == FILE_CODE);
    left = 2L * ByteBuffer.wrap(header).getInt(24) - HEADER_BYTES;
  }

  /** Moves to the next shape; false after the last. */
  boolean next() throws IOException {
    if (left < RECORD_HEADER_BYTES) {
      return false;
    }
    in.readInt();
    long length = 2L * in.readInt();
    left -= RECORD_HEADER_BYTES + length;
    check(length >= Integer.BYTES && left >= 0 && length < 1 << 30);
    meter.reserve(MEMORY_PER_BYTE * Math.max(0, length - largest));
    largest = Math.max(largest, length);
    byte[] content = in.readNBytes((int) length);
    check(content.length == length);
    outline = new Outline();
    read(ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN));
    return true;
  }

  Outline outline() {
    return outline;
  }

  private void read(ByteBuffer shape) throws IOException {
    int type = shape.getInt();
    kind = type == MULTIPATCH ? POINTS : type % 10;
    if (type == 0) {
      return;
    }
    check(type > 0 && type <= MULTIPATCH);
    if (kind == POINT) {
      check(shape.remaining() >= 2 * Double.BYTES);
      outline.point(shape.getDouble(), shape.getDouble());
      return;
    }
    check((kind == LINES || kind == RINGS || kind == POINTS) && shape.limit() >= BEFORE_COUNTS + 4);
    shape.position(BEFORE_COUNTS);
    int parts = kind == POINTS && type != MULTIPATCH ? 0 : shape.getInt();
    check(shape.remaining() >= Integer.BYTES);
    int count = shape.getInt();
    long partBytes = (type == MULTIPATCH ? 8L : 4L) * parts;
    check(parts >= 0 && count >= 0 && partBytes + 16L * count <= shape.remaining());
    int starts = shape.position();
    shape.position(starts + (int) partBytes);
    if (kind == POINTS) {
      for (int i = 0; i < count; i++) {
        outline.point(shape.getDouble(), shape.getDouble());
      }
    } else {
      readParts(shape, starts, parts, count);
    }
  }

  private void readParts(ByteBuffer shape, int starts, int parts, int count) throws IOException {
    int done = 0;
    for (int part = 1; part <= parts; part++) {
      int end = part == parts ? count : shape.getInt(starts + 4 * part);
      check(end >= done && end <= count);
      double[] xy = new double[2 * (end - done)];
      for (int i = 0; i < xy.length; i++) {
        xy[i] = shape.getDouble();
      }
      if (kind == RINGS) {
        outline.directedRing(xy, end - done);
      } else {
        outline.line(xy, end - done);
      }
      done = end;
    }
  }

  private static void check(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("Not a sound .shp file");
    }
  }
}
