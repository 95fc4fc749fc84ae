package io.holdfast.input.roads.osm;

import com.graphhopper.routing.ev.BikeRoadAccess;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.HikeRating;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.MtbRating;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.Toll;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.ev.VehicleSpeed;
import com.graphhopper.util.EdgeIteratorState;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.roads.map.RoadKind;
import io.holdfast.input.roads.map.RoadTrait;
import io.holdfast.input.roads.map.Vehicle;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * Who may use an edge of GraphHopper's graph, and how fast. These are the closures and speeds of
 * its bundled profiles, without their preferences for pleasant roads: a trip costs its time alone.
 */
final class RoadRules {
  static final String ENCODED_VALUES =
      "car_access,car_average_speed,bike_access,bike_average_speed,bike_road_access,foot_access,"
          + "foot_average_speed,hike_rating,mtb_rating,roundabout,road_class,road_environment,toll";

  /** In km/h: against a one-way street, and where access is restricted. */
  private static final int PUSHING_A_BIKE = 6;

  /** The hardest grades that are open: an easy hiking trail, and {@code mtb:scale=1}. */
  private static final int HARDEST_HIKE = 1;

  private static final int HARDEST_RIDE = 2;

  private final BooleanEncodedValue[] access = new BooleanEncodedValue[Vehicle.values().length];
  private final DecimalEncodedValue[] speeds = new DecimalEncodedValue[access.length];
  private final EnumEncodedValue<BikeRoadAccess> bikeAccess;
  private final IntEncodedValue hikeRating;
  private final IntEncodedValue rideRating;
  private final BooleanEncodedValue roundabout;
  private final EnumEncodedValue<RoadClass> roadClass;
  private final EnumEncodedValue<RoadEnvironment> environment;
  private final EnumEncodedValue<Toll> toll;

  RoadRules(EncodedValueLookup values) {
    for (Vehicle vehicle : Vehicle.values()) {
      String name = Wording.lower(vehicle.name());
      access[vehicle.ordinal()] = values.getBooleanEncodedValue(VehicleAccess.key(name));
      speeds[vehicle.ordinal()] = values.getDecimalEncodedValue(VehicleSpeed.key(name));
    }
    bikeAccess = values.getEnumEncodedValue(BikeRoadAccess.KEY, BikeRoadAccess.class);
    hikeRating = values.getIntEncodedValue(HikeRating.KEY);
    rideRating = values.getIntEncodedValue(MtbRating.KEY);
    roundabout = values.getBooleanEncodedValue(Roundabout.KEY);
    roadClass = values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
    environment = values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
    toll = values.getEnumEncodedValue(Toll.KEY, Toll.class);
  }

  /** Whether anyone may use the edge. */
  boolean isOpen(EdgeIteratorState edge) {
    return Arrays.stream(Vehicle.values()).anyMatch(vehicle -> isOpen(edge, vehicle));
  }

  private boolean isOpen(EdgeIteratorState edge, Vehicle vehicle) {
    return speed(edge, vehicle, false) > 0 || speed(edge, vehicle, true) > 0;
  }

  /** In km/h, of which GraphHopper keeps whole numbers; 0 if the edge is closed that way. */
  int speed(EdgeIteratorState edge, Vehicle vehicle, boolean backward) {
    DecimalEncodedValue value = speeds[vehicle.ordinal()];
    int usual = (int) Math.round(backward ? edge.getReverse(value) : edge.get(value));
    boolean allowed = isAllowed(edge, vehicle, backward);
    return switch (vehicle) {
      case CAR -> allowed ? usual : 0;
      case FOOT -> allowed && edge.get(hikeRating) <= HARDEST_HIKE ? usual : 0;
      case BIKE -> Math.min(usual, fastestByBike(edge, backward));
    };
  }

  private int fastestByBike(EdgeIteratorState edge, boolean backward) {
    if (edge.get(hikeRating) > HARDEST_HIKE || edge.get(rideRating) > HARDEST_RIDE) {
      return 0;
    }
    if (!isAllowed(edge, Vehicle.BIKE, backward)) {
      return isAllowed(edge, Vehicle.BIKE, !backward) && !edge.get(roundabout) ? PUSHING_A_BIKE : 0;
    }
    BikeRoadAccess rule = edge.get(bikeAccess);
    boolean restricted = rule == BikeRoadAccess.PRIVATE || rule == BikeRoadAccess.DESTINATION;
    return restricted ? PUSHING_A_BIKE : Integer.MAX_VALUE;
  }

  private boolean isAllowed(EdgeIteratorState edge, Vehicle vehicle, boolean backward) {
    BooleanEncodedValue value = access[vehicle.ordinal()];
    return backward ? edge.getReverse(value) : edge.get(value);
  }

  Set<RoadTrait> traits(EdgeIteratorState edge) {
    Set<RoadTrait> traits =
        switch (edge.get(environment)) {
          case FERRY -> EnumSet.of(RoadTrait.FERRY);
          case TUNNEL -> EnumSet.of(RoadTrait.TUNNEL);
          default -> EnumSet.noneOf(RoadTrait.class);
        };
    if (edge.get(toll) == Toll.ALL) {
      traits.add(RoadTrait.TOLL);
    }
    if (edge.get(roadClass) == RoadClass.MOTORWAY) {
      traits.add(RoadTrait.MOTORWAY);
    }
    return traits;
  }

  RoadKind kind(EdgeIteratorState edge) {
    if (edge.get(environment) == RoadEnvironment.FERRY) {
      return RoadKind.FERRY;
    }
    return switch (edge.get(roadClass)) {
      case MOTORWAY, TRUNK, PRIMARY -> RoadKind.MAJOR;
      case SECONDARY, TERTIARY -> RoadKind.SECONDARY;
      case TRACK -> RoadKind.PATH;
      default -> isOpen(edge, Vehicle.CAR) ? RoadKind.STREET : RoadKind.PATH;
    };
  }
}
