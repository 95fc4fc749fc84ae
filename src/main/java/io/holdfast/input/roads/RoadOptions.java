package io.holdfast.input.roads;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Measure;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.map.RoadTrait;
import io.holdfast.input.roads.map.Vehicle;
import io.holdfast.input.roads.snapping.Travel;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields that say which roads to use, and how.
 *
 * @param mapName null for an uploaded extract
 * @param avoided the bits of the traits to avoid
 * @param maxSnap in metres
 */
public record RoadOptions(
    @Nullable String mapName, Vehicle vehicle, int avoided, Measure measure, double maxSnap) {
  private static final double DEFAULT_MAX_SNAP = 1000;
  private static final List<String> AVOIDABLE =
      Stream.of(RoadTrait.FERRY, RoadTrait.TOLL, RoadTrait.MOTORWAY).map(Fields::spelling).toList();

  /** Whether the request takes its distances from roads. */
  public static boolean areAskedFor(Reading reading) {
    return reading.roads() != null || reading.fields.has(Field.MAP);
  }

  public static RoadOptions read(Reading reading) {
    Fields fields = reading.fields;
    String name = fields.text(Field.MAP);
    if (name != null && reading.roads() != null) {
      reading.fault(
          Field.MAP.pointer(), "'map' and 'roads' both give the roads. Give only one of them.");
    }
    return new RoadOptions(
        name,
        requireNonNullElse(fields.choice(Field.PROFILE, Vehicle.values()), Vehicle.CAR),
        avoided(reading),
        requireNonNullElse(fields.choice(Field.MEASURE, Measure.values()), Measure.TIME),
        requireNonNullElse(fields.amount(Field.MAX_SNAP), DEFAULT_MAX_SNAP));
  }

  private static int avoided(Reading reading) {
    int bits = 0;
    for (String word : reading.fields.names(Field.AVOID, name -> false)) {
      if (AVOIDABLE.contains(Wording.lower(word))) {
        bits |= RoadTrait.valueOf(word.toUpperCase(Locale.ROOT)).bit();
      } else {
        reading.fault(
            Field.AVOID.pointer(),
            "'avoid' takes any of %s, but has %s.%s"
                .formatted(
                    Wording.list(AVOIDABLE),
                    Wording.quote(word),
                    Wording.didYouMean(word, AVOIDABLE)));
      }
    }
    return bits;
  }

  /** Imports the uploaded extract, or fetches the named map. */
  public Travel travel(RoadMaps maps, Reading reading) {
    return new Travel(map(maps, reading), vehicle, avoided, measure);
  }

  private RoadMap map(RoadMaps maps, Reading reading) {
    if (mapName == null) {
      Part upload = requireNonNull(reading.roads());
      return maps.importer().read(upload.source(), reading.meter, reading.limits.timeLimit());
    }
    RoadMaps.Named named = maps.named(mapName, reading.meter);
    if (named.outdated()) {
      reading.warn(
          "map-outdated",
          "The file of the map %s has changed, and is not imported yet, so its earlier roads were used. GET /maps shows its state."
              .formatted(Wording.quote(mapName)));
    }
    return named.map();
  }

  /** The refusal of a map on which no trip could start. */
  public InvalidInputException noUsableRoad(Reading reading) {
    return reading.fatal(
        mapName == null ? "/" + Reading.ROADS : Field.MAP.pointer(),
        "The map has no roads on which a trip with profile=%s can start and return%s. Motorways and ferries do not count. Choose another 'profile', or another extract."
            .formatted(
                Fields.spelling(vehicle),
                avoided == 0 ? "" : ", once those in 'avoid' are closed"));
  }
}
