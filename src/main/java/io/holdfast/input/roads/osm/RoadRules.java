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

  private final Rule car;
  private final Rule bike;
  private final Rule foot;
  private final EnumEncodedValue<BikeRoadAccess> bikeAccess;
  private final IntEncodedValue hikeRating;
  private final IntEncodedValue rideRating;
  private final BooleanEncodedValue roundabout;
  private final EnumEncodedValue<RoadClass> roadClass;
  private final EnumEncodedValue<RoadEnvironment> environment;
  private final EnumEncodedValue<Toll> toll;

  /** One vehicle's access and speed. */
  private record Rule(BooleanEncodedValue access, DecimalEncodedValue speeds) {
    static Rule of(String vehicle, EncodedValueLookup values) {
      return new Rule(
          values.getBooleanEncodedValue(VehicleAccess.key(vehicle)),
          values.getDecimalEncodedValue(VehicleSpeed.key(vehicle)));
    }

    boolean allows(EdgeIteratorState edge, boolean backward) {
      return backward ? edge.getReverse(access) : edge.get(access);
    }

    int speed(EdgeIteratorState edge, boolean backward) {
      return (int) Math.round(backward ? edge.getReverse(speeds) : edge.get(speeds));
    }
  }

  RoadRules(EncodedValueLookup values) {
    car = Rule.of("car", values);
    bike = Rule.of("bike", values);
    foot = Rule.of("foot", values);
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
    boolean walkable = edge.get(hikeRating) <= HARDEST_HIKE;
    return switch (vehicle) {
      case CAR -> car.allows(edge, backward) ? car.speed(edge, backward) : 0;
      case FOOT -> walkable && foot.allows(edge, backward) ? foot.speed(edge, backward) : 0;
      case BIKE -> walkable && edge.get(rideRating) <= HARDEST_RIDE ? byBike(edge, backward) : 0;
    };
  }

  private int byBike(EdgeIteratorState edge, boolean backward) {
    int riding = bike.speed(edge, backward);
    int pushing = Math.min(riding, PUSHING_A_BIKE);
    if (!bike.allows(edge, backward)) {
      return bike.allows(edge, !backward) && !edge.get(roundabout) ? pushing : 0;
    }
    BikeRoadAccess rule = edge.get(bikeAccess);
    return rule == BikeRoadAccess.PRIVATE || rule == BikeRoadAccess.DESTINATION ? pushing : riding;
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
