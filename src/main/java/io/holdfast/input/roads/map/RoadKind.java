package io.holdfast.input.roads.map;

/** How a road is drawn, the most prominent first. */
public enum RoadKind {
  /** Motorways, trunk roads and primary roads. */
  MAJOR,
  /** Secondary and tertiary roads. */
  SECONDARY,
  FERRY,
  /** Any other road that is open to cars, but for tracks. */
  STREET,
  PATH
}
