package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.EdgeList;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.Reading;
import java.util.List;

/** Reads a matrix, or a list of edges, from JSON lists. */
final class JsonDistances {
  private static final List<String> EDGE_MEMBERS = List.of("from", "to", "length");

  private JsonDistances() {}

  /** Adds a list of rows to the matrix. */
  static void rows(JsonCursor in, Matrix matrix) {
    String pointer = in.pointer();
    while (in.nextItem()) {
      int length = matrix.columns.count;
      if (in.isList()) {
        for (length = 0; in.nextItem(); length++) {
          matrix.add(
              in.isNull()
                  ? Matrix.UNREACHABLE
                  : amount(in, "distance", "a number, or null if it is unreachable"));
        }
      } else {
        in.mustBe("A row", "a list of numbers");
      }
      matrix.endRow(length, pointer);
    }
  }

  /** A number that is 0 or more; 0 after noting a fault. */
  static double amount(JsonCursor in, String what, String wanted) {
    if (!in.isNumber()) {
      in.mustBe("A " + what, wanted);
      return 0;
    }
    double value = in.number();
    if (!Reading.isAmount(value)) {
      in.fault(Reading.amountFault(what, value));
      return 0;
    }
    return value;
  }

  /** Reads edges, each as {@code [from, to, length]} or as an object with those members. */
  static EdgeList edges(JsonCursor in, Reading reading) {
    var edges = new EdgeList(reading);
    while (in.nextItem()) {
      if (in.isList() || in.isObject()) {
        edge(in, edges);
      } else {
        in.mustBe("An edge", "a list: [from, to, length]");
      }
    }
    return edges;
  }

  private static void edge(JsonCursor in, EdgeList edges) {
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
        case 2 -> length = amount(in, "length", "a number");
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
