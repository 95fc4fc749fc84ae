package io.holdfast.input.roads.map;

/** What makes a road one to avoid, or a doubtful place to start a trip. */
public enum RoadTrait {
  FERRY,
  TOLL,
  /** With its slip roads. */
  MOTORWAY,
  TUNNEL;

  /** Its bit in {@link RoadMap#traits}. */
  public int bit() {
    return 1 << ordinal();
  }
}
