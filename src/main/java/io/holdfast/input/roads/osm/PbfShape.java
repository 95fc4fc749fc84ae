package io.holdfast.input.roads.osm;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.util.Map;

/**
 * The messages within a PBF block. Where one that may come once is repeated, GraphHopper's decoder
 * merges the copies in quadratic time (CVE-2022-3171). No program writes such a block, so it is
 * refused before it is decoded.
 *
 * @param single the number of the field whose message may come only once
 * @param inner the messages that hold further messages, by field number
 */
record PbfShape(int single, Map<Integer, PbfShape> inner) {
  /** Its single message is the bounding box. */
  static final PbfShape HEADER = new PbfShape(1, Map.of());

  /** A node, way or relation has its metadata once, and so has a run of dense nodes. */
  private static final PbfShape ELEMENT = new PbfShape(4, Map.of());

  private static final PbfShape DENSE_NODES = new PbfShape(5, Map.of());

  private static final PbfShape GROUP =
      new PbfShape(2, Map.of(1, ELEMENT, 2, DENSE_NODES, 3, ELEMENT, 4, ELEMENT));

  /** One table of strings, and groups of elements. */
  static final PbfShape DATA = new PbfShape(1, Map.of(2, GROUP));

  /** Reads a message of this shape to its end. */
  void check(CodedInputStream message) throws IOException {
    boolean seen = false;
    for (int tag = message.readTag(); tag != 0; tag = message.readTag()) {
      int field = WireFormat.getTagFieldNumber(tag);
      if (seen && field == single) {
        throw ExtractFaults.damaged("a block repeats a part that it may have only once");
      }
      seen |= field == single;
      PbfShape shape = inner.get(field);
      if (shape != null && WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_LENGTH_DELIMITED) {
        int outer = message.pushLimit(message.readRawVarint32());
        shape.check(message);
        message.popLimit(outer);
      } else {
        message.skipField(tag);
      }
    }
  }
}
