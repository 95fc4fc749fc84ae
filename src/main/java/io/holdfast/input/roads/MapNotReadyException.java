package io.holdfast.input.roads;

/** A named map is still being imported. The same request may succeed later. */
public final class MapNotReadyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MapNotReadyException(String name) {
    super(
        "The map '%s' is still being imported. Try again when GET /maps shows it as ready, or submit a job, which waits for it."
            .formatted(name));
  }
}
