package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.EdgeList;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.routing.JsonAmounts;
import java.util.List;

/** Reads a network from a JSON list of edges. */
final class JsonEdges {
  private static final List<String> EDGE_MEMBERS = List.of("from", "to", "length");

  private JsonEdges() {}

  /** Reads edges, each as {@code [from, to, length]} or as an object with those members. */
  static EdgeList read(JsonCursor in, Reading reading) {
    var edges = new EdgeList(reading);
    var lengths = new JsonAmounts(false);
    while (in.nextItem()) {
      if (in.isList() || in.isObject()) {
        edge(in, edges, lengths);
      } else {
        in.mustBe("An edge", "a list: [from, to, length]");
      }
    }
    return edges;
  }

  private static void edge(JsonCursor in, EdgeList edges, JsonAmounts lengths) {
    boolean named = in.isObject();
    String from = null;
    String to = null;
    double length = 0;
    int given = 0;
    int count = 0;
    for (int part = nextPart(in, named, 0); part >= 0; part = nextPart(in, named, ++count)) {
      given |= 1 << part;
      switch (part) {
        case 0 -> from = in.idOrFault("A node's id");
        case 1 -> to = in.idOrFault("A node's id");
        case 2 -> length = lengths.read(in, "length", "a number");
        default -> in.skip();
      }
    }
    if (count != 3 || given != 0b111) {
      in.fault("An edge has exactly three parts. Give it as [from, to, length].");
    } else if (from != null && to != null) {
      edges.add(from, to, length);
    }
  }

  /** Moves to the edge's next part: 0 to 2 for its own, 3 for any other, and -1 at its end. */
  private static int nextPart(JsonCursor in, boolean named, int position) {
    if (!named) {
      return in.nextItem() ? Math.min(position, 3) : -1;
    }
    String name = in.nextMember();
    return name == null ? -1 : Math.floorMod(EDGE_MEMBERS.indexOf(name), 4);
  }
}
