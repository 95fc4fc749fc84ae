package io.holdfast.bench.roads;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/** GraphHopper's own routing at its fastest: contraction hierarchies, and no path or directions. */
final class GraphHopperRoutes implements AutoCloseable {
  private static final String CAR = "car";

  private final Path directory;
  private final GraphHopper hopper = new GraphHopper();

  GraphHopperRoutes(Path extract) throws IOException {
    directory = Files.createTempDirectory("holdfast-graphhopper");
    var fastest = GHUtility.loadCustomModelFromJar("car.json").setDistanceInfluence(0.0);
    hopper
        .setOSMFile(extract.toString())
        .setGraphHopperLocation(directory.toString())
        .setEncodedValuesString("car_access,car_average_speed")
        .setProfiles(new Profile(CAR).setCustomModel(fastest));
    hopper.getCHPreparationHandler().setCHProfiles(new CHProfile(CAR));
    hopper.importOrLoad();
  }

  /** The fastest drive between two places, each given as longitude and latitude. */
  double seconds(double[] from, double[] to) {
    var request =
        new GHRequest(from[1], from[0], to[1], to[0])
            .setProfile(CAR)
            .setSnapPreventions(List.of("motorway", "ferry"))
            .putHint("instructions", false)
            .putHint("calc_points", false);
    return hopper.route(request).getBest().getTime() / 1000.0;
  }

  @Override
  public void close() {
    hopper.close();
    FileSystemUtils.deleteRecursively(directory.toFile());
  }
}
