package io.holdfast;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.input.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Three real extracts, each with places and GraphHopper's own driving times between them. */
public final class SharedRoads {
  public static final List<String> EXTRACTS =
      List.of("andorra.osm.pbf", "monaco.osm.gz", "north-bayreuth.osm.gz");

  private SharedRoads() {}

  public static Path path(String file) {
    return SharedData.path("data/roads/" + file);
  }

  /** Whether a time is within 1% or 1 s of the reference. */
  public static boolean agrees(double seconds, double reference) {
    return Math.abs(seconds - reference) <= Math.max(1, 0.01 * reference);
  }

  /** The share of the pairs whose time agrees with the reference, with this {@code direction}. */
  public static double shareThatAgrees(String extract, boolean fromSites) throws IOException {
    String name = extract.substring(0, extract.indexOf('.'));
    Space roads =
        Requests.request("/ftm?k=1&l=1&direction=" + (fromSites ? "fromSites" : "toSites"))
            .file("roads", Files.readAllBytes(path(extract)))
            .file("points", Files.readAllBytes(path(name + "-places.csv")))
            .read()
            .task()
            .problem()
            .space();
    Space table = Spaces.tabulated(roads, Parallel.SERIAL);
    List<String> rows = Files.readAllLines(path(name + "-car-seconds.csv"));
    int agreeing = 0;
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      int from = Integer.parseInt(cells[0]);
      int to = Integer.parseInt(cells[1]);
      double seconds = fromSites ? table.distance(to, from) : table.distance(from, to);
      agreeing += agrees(seconds, Double.parseDouble(cells[2])) ? 1 : 0;
    }
    return agreeing / (rows.size() - 1.0);
  }
}
