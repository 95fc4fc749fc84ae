package io.holdfast.input.roads.map;

/** What makes a road one to avoid, or a doubtful place to start a trip. */
public enum RoadTrait {
  FERRY(1),
  TOLL(2),
  /** With its slip roads. */
  MOTORWAY(4),
  TUNNEL(8);

  private final int bit;

  RoadTrait(int bit) {
    this.bit = bit;
  }

  /** Its bit in {@link RoadMap#traits}. */
  public int bit() {
    return bit;
  }
}
