package io.holdfast.input.roads.snapping;

import io.holdfast.input.fields.Measure;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.map.Vehicle;

/**
 * A map as one traveller sees it.
 *
 * @param avoided the bits of the traits that close a road
 */
public record Travel(RoadMap map, Vehicle vehicle, int avoided, Measure measure) {
  private static final double KMH_PER_METRE_A_SECOND = 3.6;

  boolean isOpen(int edge, boolean backward) {
    return (map.traits(edge) & avoided) == 0 && map.speed(edge, vehicle, backward) > 0;
  }

  /** The seconds or the metres along an edge that is open that way. */
  double length(int edge, boolean backward) {
    return measure == Measure.DISTANCE
        ? map.metres(edge)
        : map.metres(edge) * KMH_PER_METRE_A_SECOND / map.speed(edge, vehicle, backward);
  }

  /** Whether every edge is the same in both directions, as it mostly is on foot. */
  boolean isSameBothWays() {
    for (int edge = 0; edge < map.edgeCount(); edge++) {
      boolean open = isOpen(edge, false);
      if (open != isOpen(edge, true) || (open && length(edge, false) != length(edge, true))) {
        return false;
      }
    }
    return true;
  }
}
