package io.holdfast.bench.payments;

import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Places;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/**
 * An input whose points may have weights, and whose sites may have prices.
 *
 * @param distances places or a table if there are weights or prices
 * @param prices written as each site's member {@link #PRICE}
 */
record PlanningInput(Input distances, double @Nullable [] weights, double @Nullable [] prices)
    implements Input {
  static final String PRICE = "price";

  /** For each site, every point's distance to it. */
  record Table(double[][] columns) implements Input {
    @Override
    public int count() {
      return columns[0].length;
    }

    @Override
    public void write(JsonGenerator json) {
      json.writeArrayPropertyStart("matrix");
      for (int i = 0; i < count(); i++) {
        int point = i;
        json.writePOJO(Arrays.stream(columns).mapToDouble(column -> column[point]).toArray());
      }
      json.writeEndArray();
    }

    @Override
    public double[] distancesTo(int site) {
      return columns[site].clone();
    }
  }

  static PlanningInput of(Input distances) {
    return new PlanningInput(distances, null, null);
  }

  int siteCount() {
    return distances instanceof Table table ? table.columns.length : count();
  }

  @Override
  public double weight(int point) {
    return weights == null ? 1 : weights[point];
  }

  double totalWeight() {
    return IntStream.range(0, count()).mapToDouble(this::weight).sum();
  }

  @Override
  public int count() {
    return distances.count();
  }

  @Override
  public double[] distancesTo(int site) {
    return distances.distancesTo(site);
  }

  @Override
  public void write(JsonGenerator json) {
    if (distances instanceof Places places && (weights != null || prices != null)) {
      writeAsObjects(places, json);
      return;
    }
    distances.write(json);
    if (weights != null) {
      json.writePOJOProperty(
          "points", Arrays.stream(weights).mapToObj(weight -> Map.of("weight", weight)).toList());
    }
    if (distances instanceof Table) {
      // Sites of their own keep a square table from being read as one between the points.
      json.writePOJOProperty(
          "sites", IntStream.range(0, siteCount()).mapToObj(this::site).toList());
    }
  }

  private Map<String, ?> site(int site) {
    return prices == null
        ? Map.of("id", "s" + site)
        : Map.of("id", "s" + site, PRICE, prices[site]);
  }

  private void writeAsObjects(Places places, JsonGenerator json) {
    if (places.sphere()) {
      json.writeStringProperty("metric", "haversine");
    }
    json.writeArrayPropertyStart("points");
    for (int i = 0; i < count(); i++) {
      var point = new HashMap<String, Object>();
      point.put("coordinates", places.point(i));
      point.put("weight", weight(i));
      if (prices != null) {
        point.put(PRICE, prices[i]);
      }
      json.writePOJO(point);
    }
    json.writeEndArray();
  }
}
