package io.holdfast.engine.capacity.loads;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The demand that comes to a center when all of some zones are down. */
final class Handover {
  final int[] zones;
  double demand;
  int clients;

  Handover(int[] zones) {
    this.zones = zones;
  }

  /** The one whose zones are the first {@code count} of these. */
  static @Nullable Handover find(List<Handover> handovers, int[] zones, int count) {
    for (int i = 0; i < handovers.size(); i++) {
      Handover handover = handovers.get(i);
      if (handover.zones.length == count && handover.happensIn(zones, count)) {
        return handover;
      }
    }
    return null;
  }

  boolean happensIn(int[] down, int count) {
    return Outages.includes(down, count, zones, zones.length);
  }
}
