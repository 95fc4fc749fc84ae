package io.holdfast.bench.inputs;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;

/** Points with weights, and separate sites. */
public record WeightedPlaces(Places points, int[] weights, Places sites) implements Input {
  /** With weights from 1 to 100, which repeat for a given size. */
  public static WeightedPlaces of(Places points, Places sites) {
    return new WeightedPlaces(points, new Random(1).ints(points.count(), 1, 101).toArray(), sites);
  }

  @Override
  public int count() {
    return points.count();
  }

  @Override
  public double weight(int point) {
    return weights[point];
  }

  @Override
  public void write(JsonGenerator json) {
    if (points.sphere()) {
      json.writeStringProperty("metric", "haversine");
    }
    json.writeArrayPropertyStart("points");
    for (int i = 0; i < count(); i++) {
      json.writePOJO(Map.of("coordinates", points.point(i), "weight", weights[i]));
    }
    json.writeEndArray();
    json.writePOJOProperty(
        "sites", IntStream.range(0, sites.count()).mapToObj(sites::point).toList());
  }

  @Override
  public double[] distancesTo(int site) {
    int size = points.coordinates().length;
    double[] both = Arrays.copyOf(points.coordinates(), size + points.dimension());
    System.arraycopy(sites.point(site), 0, both, size, points.dimension());
    var withSite = new Places(points.dimension(), both, points.sphere());
    return Arrays.copyOf(withSite.distancesTo(count()), count());
  }
}
