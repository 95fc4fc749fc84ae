package io.holdfast.input.roads.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds a map's edges by position. It is a packed R-tree: a box around each run of edges, a box
 * around each run of those boxes, and so on. So it takes a few bytes for each edge, and the edges
 * themselves can stay in a mapped file. Longitude is x, and latitude y.
 */
public final class EdgeIndex {
  private static final int FAN_OUT = 16;

  private final int edgeCount;

  /** From the boxes around edges up to the one box around all. */
  private final List<Envelope[]> levels = new ArrayList<>();

  private record Box(int level, int number, double distance) {}

  EdgeIndex(RoadMap map) {
    edgeCount = map.edgeCount();
    Envelope[] boxes = emptyBoxes(edgeCount);
    for (int edge = 0; edge < edgeCount; edge++) {
      for (int vertex = map.firstVertex(edge); vertex <= map.lastVertex(edge); vertex++) {
        boxes[edge / FAN_OUT].expandToInclude(map.lon(vertex), map.lat(vertex));
      }
    }
    levels.add(boxes);
    while (boxes.length > 1) {
      Envelope[] above = emptyBoxes(boxes.length);
      for (int box = 0; box < boxes.length; box++) {
        above[box / FAN_OUT].expandToInclude(boxes[box]);
      }
      levels.add(above);
      boxes = above;
    }
  }

  private static Envelope[] emptyBoxes(int items) {
    var boxes = new Envelope[(items + FAN_OUT - 1) / FAN_OUT];
    for (int box = 0; box < boxes.length; box++) {
      boxes[box] = new Envelope();
    }
    return boxes;
  }

  /** The box around all roads. */
  public Envelope bounds() {
    return levels.get(levels.size() - 1)[0].copy();
  }

  /**
   * The nearest edge, or -1 if all are infinitely far.
   *
   * @param toBox the distance to a box, which is at most that to any edge in it
   */
  public int nearest(ToDoubleFunction<Envelope> toBox, IntToDoubleFunction toEdge) {
    var open = new PriorityQueue<>(Comparator.comparingDouble(Box::distance));
    open.add(new Box(levels.size() - 1, 0, 0));
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (Box box = open.poll(); box != null && box.distance < least; box = open.poll()) {
      for (int item = box.number * FAN_OUT; item < end(box.level, box.number); item++) {
        double distance =
            box.level == 0
                ? toEdge.applyAsDouble(item)
                : toBox.applyAsDouble(levels.get(box.level - 1)[item]);
        if (distance < least && box.level > 0) {
          open.add(new Box(box.level - 1, item, distance));
        } else if (distance < least) {
          least = distance;
          nearest = item;
        }
      }
    }
    return nearest;
  }

  /** Visits every edge that enters the window, and some that lie near it. */
  public void around(Envelope window, IntConsumer visitor) {
    around(window, levels.size() - 1, 0, visitor);
  }

  private void around(Envelope window, int level, int number, IntConsumer visitor) {
    if (!levels.get(level)[number].intersects(window)) {
      return;
    }
    for (int item = number * FAN_OUT; item < end(level, number); item++) {
      if (level == 0) {
        visitor.accept(item);
      } else {
        around(window, level - 1, item, visitor);
      }
    }
  }

  private int end(int level, int number) {
    return Math.min((number + 1) * FAN_OUT, level == 0 ? edgeCount : levels.get(level - 1).length);
  }
}
