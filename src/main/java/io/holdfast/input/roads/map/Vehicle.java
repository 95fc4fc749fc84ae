package io.holdfast.input.roads.map;

/** How one travels: a request's {@code profile}. */
public enum Vehicle {
  CAR(0),
  BIKE(8),
  FOOT(16);

  /** Where its byte stands in an edge's word of speeds. */
  final int shift;

  Vehicle(int shift) {
    this.shift = shift;
  }
}
