package io.holdfast.input.roads.map;

/** How one travels: a request's {@code profile}. */
public enum Vehicle {
  CAR,
  BIKE,
  FOOT
}
