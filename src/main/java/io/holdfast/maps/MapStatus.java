package io.holdfast.maps;

import io.holdfast.input.roads.map.RoadMap;
import org.jspecify.annotations.Nullable;

/**
 * How a named map stands.
 *
 * @param state that of its file as it is now
 * @param map the latest import that succeeded, which unless it is ready is of an earlier file
 * @param failure why the import failed, in words that a caller may see
 */
public record MapStatus(String name, State state, @Nullable RoadMap map, @Nullable String failure) {
  /** What has become of a map's file. */
  public enum State {
    IMPORTING,
    READY,
    FAILED
  }
}
