package io.holdfast.engine.model;

/** How centers keep room for the clients of centers that fail. */
public enum Reserve {
  /**
   * Whichever l − 1 or fewer centers (with zones: zones) are down, each client goes to the first
   * center of its list that is up, and no center is then over its capacity.
   */
  SHARED,
  /** A client's demand is held at each of its l centers. */
  DEDICATED
}
