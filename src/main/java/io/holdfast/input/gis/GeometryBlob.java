package io.holdfast.input.gis;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.crs.Outline;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A GeoPackage's geometry: a header, and then well-known binary. It is walked here, and not by a
 * library, so that no count in it is believed before the bytes are seen to be there.
 */
final class GeometryBlob {
  private static final int HEADER_BYTES = 8;

  /** The size of the envelope, by its code in the header's flags. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;

  /** Multipoints, multilines, multipolygons, collections, multicurves and multisurfaces. */
  private static final int COLLECTIONS = 1 << 4 | 1 << 5 | 1 << 6 | 1 << 7 | 1 << 11 | 1 << 12;

  private static final int MOST_NESTING = 8;

  /** A position's 16 bytes, their copy and an object for it. */
  private static final int MEMORY_PER_BYTE = 6;

  private final MemoryMeter meter;
  private long largest;
  private Outline outline = new Outline();

  GeometryBlob(MemoryMeter meter) {
    this.meter = meter;
  }

  /** One that is absent, damaged or has arcs leaves no centroid. */
  void read(byte @Nullable [] blob) {
    outline = new Outline();
    if (blob == null || blob.length < HEADER_BYTES || blob[0] != 'G' || blob[1] != 'P') {
      return;
    }
    meter.reserve(MEMORY_PER_BYTE * Math.max(0, blob.length - largest));
    largest = Math.max(largest, blob.length);
    int envelope = blob[3] >> 1 & 7;
    int start = envelope < ENVELOPE_BYTES.length ? HEADER_BYTES + ENVELOPE_BYTES[envelope] : -1;
    try {
      if (start < 0 || start > blob.length || !walk(ByteBuffer.wrap(blob).position(start), 0)) {
        outline = new Outline();
      }
    } catch (BufferUnderflowException e) {
      outline = new Outline();
    }
  }

  Outline outline() {
    return outline;
  }

  private boolean walk(ByteBuffer in, int depth) {
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = in.getInt();
    // Heights and measures show in the thousands, or in older files in the top two bits.
    int iso = code & 0xffff;
    int extra = Integer.bitCount(code >>> 30) + (iso / 1000 + 1) / 2;
    int type = iso % 1000;
    if (type == POINT) {
      double[] xy = positions(in, 1, extra);
      if (!Double.isNaN(xy[0])) {
        outline.point(xy[0], xy[1]);
      }
      return true;
    }
    int count = in.getInt();
    if (type == LINE) {
      outline.line(positions(in, count, extra), count);
      return true;
    }
    boolean sound =
        type == POLYGON
            || (type < Integer.SIZE && (COLLECTIONS >> type & 1) == 1 && depth < MOST_NESTING);
    for (int i = 0; sound && i < count; i++) {
      if (type == POLYGON) {
        int corners = in.getInt();
        outline.ring(positions(in, corners, extra), corners, i > 0);
      } else {
        sound = walk(in, depth + 1);
      }
    }
    return sound;
  }

  private static double[] positions(ByteBuffer in, int count, int extra) {
    if (count < 0 || (long) count * (2 + extra) * Double.BYTES > in.remaining()) {
      throw new BufferUnderflowException();
    }
    double[] xy = new double[2 * count];
    for (int i = 0; i < count; i++) {
      xy[2 * i] = in.getDouble();
      xy[2 * i + 1] = in.getDouble();
      in.position(in.position() + extra * Double.BYTES);
    }
    return xy;
  }
}
