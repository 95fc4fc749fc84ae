package io.holdfast.input.roads;

import java.time.Duration;

/** The road maps that a reader can use. */
public interface RoadMaps {
  /** No named maps. */
  RoadMaps NONE = new RoadMaps() {};

  /** Throws {@link Deferred} as soon as a request needs roads. */
  RoadMaps DEFERRED = new RoadMaps() {};

  /** The same maps, for a reader that waits so long for one that is being imported. */
  default RoadMaps waitingUpTo(Duration patience) {
    return this;
  }

  /** The request needs roads, which is too much work for the thread that was reading it. */
  final class Deferred extends RuntimeException {
    private static final long serialVersionUID = 1;

    Deferred() {
      super("The request needs roads.", null, false, false);
    }
  }
}
