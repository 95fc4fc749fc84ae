package io.holdfast.input.roads;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.osm.OsmImporter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;

/** The road maps that a reader can use. */
public interface RoadMaps {
  /** No named maps. Uploads are imported in the system's temporary directory. */
  RoadMaps NONE =
      new RoadMaps() {
        @Override
        public OsmImporter importer() {
          return new OsmImporter(
              Path.of(System.getProperty("java.io.tmpdir")), OsmImporter.DEFAULT_BYTES);
        }

        @Override
        public Named named(String name, MemoryMeter meter) {
          throw unknown(name, List.of());
        }
      };

  /** Throws {@link Deferred} as soon as a request needs roads. */
  RoadMaps DEFERRED =
      new RoadMaps() {
        @Override
        public OsmImporter importer() {
          throw new Deferred();
        }

        @Override
        public Named named(String name, MemoryMeter meter) {
          throw new Deferred();
        }
      };

  /** What imports an uploaded extract. */
  OsmImporter importer();

  /**
   * One of the operator's maps.
   *
   * @param meter is called while waiting, so that it can cancel the wait
   * @throws InvalidInputException if there is no such map, or it could not be imported
   * @throws MapNotReadyException if it is still being imported
   */
  Named named(String name, MemoryMeter meter);

  /** The same maps, for a reader that waits so long for one that is being imported. */
  default RoadMaps waitingUpTo(Duration patience) {
    return this;
  }

  /** The refusal of a name that is none of the known ones. */
  static InvalidInputException unknown(String name, Collection<String> known) {
    return InvalidInputException.unusable(
        "/map",
        "There is no map %s.%s %s Or upload an extract as 'roads'."
            .formatted(
                Wording.quote(name),
                Wording.didYouMean(name, known),
                known.isEmpty()
                    ? "This service has none: its operator can add one as holdfast.maps.<name>=<file>."
                    : "Give one of " + Wording.list(known) + "."));
  }

  /**
   * A named map.
   *
   * @param outdated whether its file has changed since, and is not imported yet
   */
  record Named(RoadMap map, boolean outdated) {}

  /** The request needs roads, which is too much work for the thread that was reading it. */
  final class Deferred extends RuntimeException {
    private static final long serialVersionUID = 1;

    Deferred() {
      super("The request needs roads.", null, false, false);
    }
  }
}
