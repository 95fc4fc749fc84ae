package io.holdfast.bench.roads;

import static io.holdfast.bench.harness.Report.text;

import io.holdfast.SharedRoads;
import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Timed;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.input.InputLimits;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.fields.Measure;
import io.holdfast.input.roads.RoadMaps;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.map.Vehicle;
import io.holdfast.input.roads.snapping.SnappedNetwork;
import io.holdfast.input.roads.snapping.Snapper;
import io.holdfast.input.roads.snapping.Spot;
import io.holdfast.input.roads.snapping.Travel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Driving times against GraphHopper's own, and a one-way network of a million nodes. */
public final class RoadTargets {
  private static final int PLACES = 1000;
  private static final int SAMPLED_PAIRS = 10_000;
  private static final int RUNS = 3;

  /** Random places are kept if they are within so many metres of a road. */
  private static final double NEAR_A_ROAD = 200;

  private RoadTargets() {}

  public static void run(Report report) {
    LoggingSystem.get(RoadTargets.class.getClassLoader())
        .setLogLevel("com.graphhopper", LogLevel.ERROR);
    try {
      referenceTimes(report);
      table(report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    million(report);
  }

  static void referenceTimes(Report report) throws IOException {
    for (String extract : SharedRoads.EXTRACTS) {
      double there = SharedRoads.shareThatAgrees(extract, false);
      double back = SharedRoads.shareThatAgrees(extract, true);
      report.figure(
          "Driving times on " + extract + " within 1% or 1 s of GraphHopper's",
          text("%.1f%% of the pairs to the sites, %.1f%% from them", 100 * there, 100 * back),
          "99%",
          Math.min(there, back) >= 0.99);
    }
  }

  /** Both sides run on one thread, snap their places, and have the map imported already. */
  static void table(Report report) throws IOException {
    Path extract = SharedRoads.path("north-bayreuth.osm.gz");
    RoadMap map =
        RoadMaps.NONE
            .importer()
            .read(
                () -> Files.newInputStream(extract),
                MemoryMeter.UNLIMITED,
                InputLimits.defaults().timeLimit());
    var travel = new Travel(map, Vehicle.CAR, 0, Measure.TIME);
    var random = new Random(1);
    List<double[]> places = placesNearRoads(travel, random);
    int[] from = random.ints(SAMPLED_PAIRS, 0, PLACES).toArray();
    int[] to = random.ints(SAMPLED_PAIRS, 0, PLACES).toArray();
    Timed<Space> ours = Timed.medianOf(RUNS, () -> Timed.of(() -> tabulate(travel, places)));
    Timed<double[]> theirs;
    try (var routes = new GraphHopperRoutes(extract)) {
      Supplier<double[]> sample =
          () ->
              IntStream.range(0, SAMPLED_PAIRS)
                  .mapToDouble(i -> routes.seconds(places.get(from[i]), places.get(to[i])))
                  .toArray();
      theirs = Timed.medianOf(RUNS, () -> Timed.of(sample));
    }
    long agreeing =
        IntStream.range(0, SAMPLED_PAIRS)
            .filter(
                i -> SharedRoads.agrees(ours.value().distance(from[i], to[i]), theirs.value()[i]))
            .count();
    double allPairs = theirs.seconds() / SAMPLED_PAIRS * PLACES * PLACES;
    report.figure(
        "A table of 1,000 x 1,000 places north of Bayreuth, against GraphHopper pair by pair",
        text(
            "%.0f times as fast: %.2f s against %.0f s; %.1f%% of the sampled times agree",
            allPairs / ours.seconds(), ours.seconds(), allPairs, 100.0 * agreeing / SAMPLED_PAIRS),
        "20 times",
        allPairs >= 20 * ours.seconds() && agreeing >= 0.99 * SAMPLED_PAIRS);
  }

  private static List<double[]> placesNearRoads(Travel travel, Random random) {
    Envelope box = travel.map().index().bounds();
    var snapper = new Snapper(travel);
    return Stream.generate(
            () ->
                new double[] {
                  random.nextDouble(box.getMinX(), box.getMaxX()),
                  random.nextDouble(box.getMinY(), box.getMaxY())
                })
        .filter(place -> snapper.snap(place[0], place[1]).moved() <= NEAR_A_ROAD)
        .limit(PLACES)
        .toList();
  }

  private static Space tabulate(Travel travel, List<double[]> places) {
    var snapper = new Snapper(travel);
    List<Spot> spots = places.stream().map(place -> snapper.snap(place[0], place[1])).toList();
    Space network = SnappedNetwork.of(travel, spots, null, false);
    return Spaces.tabulated(
        Spaces.contracted(network, Double.MAX_VALUE, Parallel.SERIAL, () -> false),
        Parallel.SERIAL);
  }

  private static void million(Report report) {
    var roads = new OneWayRoads(1000, 20_000, 500);
    try (var service = new Service("2g")) {
      for (Objective objective : Objective.values()) {
        Timed<Answer> run =
            service.solve(objective, roads, Map.of("k", 30, "l", 2, "timeLimit", 60));
        report.figure(
            Service.route(objective)
                + ", 1,000,000 one-way road nodes, 20,000 points, 500 sites, timeLimit 60",
            text("%.1f s, gap %.1f%%", run.seconds(), 100 * run.value().gap()),
            "in time, gap 5%",
            run.seconds() <= 60 && run.value().gap() <= 0.05);
      }
    }
  }
}
