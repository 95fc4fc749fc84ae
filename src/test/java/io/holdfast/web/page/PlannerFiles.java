package io.holdfast.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.holdfast.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** The files of three planning jobs, by name. */
enum PlannerFiles {
  /** In the layout of the public data sets, so that the jobs are tested without them too. */
  MADE_UP,
  PUBLIC;

  /** Names repeat, the weights are called Population, and two cities lie far out. */
  Map<String, byte[]> usCities() throws IOException {
    var random = new Random(1);
    var csv = new StringBuilder("City,State,Population,lat,lon\n");
    csv.append("Honolulu,Hawaii,347884,21.31,-157.86\nAnchorage,Alaska,300950,61.22,-149.9\n");
    for (int city = 0; city < 150; city++) {
      int people = random.nextInt(40_000, 900_000);
      double lat = random.nextDouble(31, 47);
      double lon = random.nextDouble(-120, -78);
      line(csv, "Town %d,State %d,%d,%f,%f", city % 140, city % 48, people, lat, lon);
    }
    return pick("real", Map.of("us-cities-top-1k.csv", csv));
  }

  /** Tracts, stores and a list of distances from store to tract, matched by the column NAME. */
  Map<String, byte[]> sanFrancisco() throws IOException {
    var random = new Random(2);
    var tracts = new StringBuilder("OBJECTID,NAME,POP2000,long,lat\n");
    var stores = new StringBuilder("OBJECTID,NAME,long,lat\n");
    var trips = new StringBuilder("distance,name,DestinationName,demand\n");
    for (int store = 0; store < 16; store++) {
      int row = store / 4;
      line(
          stores,
          "%d,Store_%d,%f,%f",
          store,
          store,
          -122.5 + 0.03 * (store % 4),
          37.7 + 0.03 * row);
    }
    for (int tract = 0; tract < 60; tract++) {
      double east = random.nextDouble(3);
      double north = random.nextDouble(3);
      line(
          tracts,
          "%d,0607501%02d.00,15000,%f,%f",
          tract,
          tract,
          -122.5 + 0.03 * east,
          37.7 + 0.03 * north);
      for (int store = 0; store < 16; store++) {
        int row = store / 4;
        double metres = 3000 * (Math.abs(east - store % 4) + Math.abs(north - row));
        line(trips, "%f,Store_%d,0607501%02d.00,15000", metres, store, tract);
      }
    }
    return pick(
        "real",
        Map.of(
            "SF_demand_205_centroid_uniform_weight.csv", tracts,
            "SF_store_site_16_longlat.csv", stores,
            "SF_network_distance_candidateStore_16_censusTract_205_new.csv", trips));
  }

  /** Places along a winding valley road, and the extract that holds it. */
  Map<String, byte[]> andorra() throws IOException {
    var places = new StringBuilder("id,name,lat,lon\n");
    var nodes = new StringBuilder("<osm version=\"0.6\">\n");
    var way = new StringBuilder("<way id=\"1\">");
    for (int node = 1; node <= 40; node++) {
      double lat = 42.5 + 0.002 * node + 0.004 * (node % 2);
      double lon = 1.5 + 0.004 * node;
      line(places, "%d,Village %d,%f,%f", node, node, lat, lon);
      line(nodes, "<node id=\"%d\" lat=\"%f\" lon=\"%f\"/>", node, lat, lon);
      line(way, "<nd ref=\"%d\"/>", node);
    }
    nodes.append(way).append("<tag k=\"highway\" v=\"primary\"/></way></osm>");
    // The service tells an extract's format by its content.
    return pick("roads", Map.of("andorra-places.csv", places, "andorra.osm.pbf", nodes));
  }

  private static void line(StringBuilder text, String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private Map<String, byte[]> pick(String folder, Map<String, StringBuilder> madeUp)
      throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (var file : madeUp.entrySet()) {
      files.put(
          file.getKey(),
          this == MADE_UP
              ? file.getValue().toString().getBytes(UTF_8)
              : Files.readAllBytes(SharedData.path("data/" + folder + "/" + file.getKey())));
    }
    return files;
  }
}
