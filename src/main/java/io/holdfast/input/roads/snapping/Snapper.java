package io.holdfast.input.roads.snapping;

import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.map.RoadTrait;
import java.util.BitSet;

/**
 * Finds the nearest road on which a trip can start and end. That is a road of a main network, from
 * which one can drive away and come back, and not one that is entered only at its ends.
 */
public final class Snapper {
  /**
   * A network with fewer edges is an island, such as a gated yard or a scrap at the extract's rim,
   * unless it is the largest. GraphHopper draws the same line.
   */
  private static final int FEWEST_EDGES = 200;

  private static final int NO_STOPPING = RoadTrait.MOTORWAY.bit() | RoadTrait.FERRY.bit();

  private final RoadMap map;
  private final int[] components;
  private final BitSet usable = new BitSet();

  public Snapper(Travel travel) {
    map = travel.map();
    components = StrongComponents.of(travel);
    int[] sizes = new int[map.nodeCount()];
    for (int edge = 0; edge < map.edgeCount(); edge++) {
      boolean open = travel.isOpen(edge, false) || travel.isOpen(edge, true);
      if (open && components[map.from(edge)] == components[map.to(edge)]) {
        sizes[networkOf(edge)]++;
        usable.set(edge, (map.traits(edge) & NO_STOPPING) == 0);
      }
    }
    int largest = usable.stream().map(edge -> sizes[networkOf(edge)]).max().orElse(0);
    int fewest = Math.min(FEWEST_EDGES, largest);
    for (int edge = 0; edge < map.edgeCount(); edge++) {
      if (sizes[networkOf(edge)] < fewest) {
        usable.clear(edge);
      }
    }
  }

  /** Whether there is any road to snap to. */
  public boolean hasRoads() {
    return !usable.isEmpty();
  }

  /** The nearest spot, however far it is. There must be {@link #hasRoads roads}. */
  public Spot snap(double lon, double lat) {
    var plane = new LocalPlane(map, lon, lat);
    int edge =
        map.index()
            .nearest(
                plane::squareTo,
                candidate ->
                    usable.get(candidate) ? plane.squareTo(candidate) : Double.POSITIVE_INFINITY);
    return plane.spotOn(edge, networkOf(edge));
  }

  RoadMap map() {
    return map;
  }

  private int networkOf(int edge) {
    return components[map.from(edge)];
  }
}
