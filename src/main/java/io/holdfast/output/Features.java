package io.holdfast.output;

import io.holdfast.input.Labels;
import io.holdfast.input.Labels.KeptColumn;
import io.holdfast.input.Labels.Places;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/** Writes points or sites as GeoJSON features, with all that the input said of them. */
final class Features {
  private static final SerializedString TYPE = new SerializedString("type");
  private static final SerializedString FEATURE = new SerializedString("Feature");
  private static final SerializedString GEOMETRY = new SerializedString("geometry");
  private static final SerializedString POINT = new SerializedString("Point");
  private static final SerializedString COORDINATES = new SerializedString("coordinates");
  private static final SerializedString PROPERTIES = new SerializedString("properties");
  private static final int MOST_AXES = 3;

  private final Labels labels;
  private final JsonGenerator json;
  private final boolean ofPoints;
  private final Places places;
  private final List<KeptColumn> kept;

  private Features(Labels labels, JsonGenerator json, boolean ofPoints, Collection<String> added) {
    this.labels = labels;
    this.json = json;
    this.ofPoints = ofPoints;
    places = ofPoints ? labels.points() : labels.sites();
    List<String> taken = new ArrayList<>(added);
    taken.addAll(
        ofPoints ? List.of("role", "index", "id", "weight") : List.of("role", "index", "id"));
    if (places.labels() != null) {
      taken.add("label");
    }
    if (ofPoints ? labels.demands() != null : labels.zones() != null) {
      taken.add(ofPoints ? "demand" : "zone");
    }
    kept = KeptColumns.beside(taken, places, labels);
  }

  /** Takes the names of the properties that the caller will add. */
  static Features ofPoints(Labels labels, JsonGenerator json, Collection<String> added) {
    return new Features(labels, json, true, added);
  }

  static Features ofSites(Labels labels, JsonGenerator json, Collection<String> added) {
    return new Features(labels, json, false, added);
  }

  /** Starts a place's feature, and leaves its properties open. */
  void start(String role, int index) {
    json.writeStartObject();
    json.writeName(TYPE);
    json.writeString(FEATURE);
    json.writeName(GEOMETRY);
    geometry(index);
    json.writeName(PROPERTIES);
    json.writeStartObject();
    json.writeStringProperty("role", role);
    if (!ofPoints) {
      Json.site(json, labels, index);
      return;
    }
    Json.identify(json, places, index);
    Json.number(json, "weight", labels.weight(index));
    double[] demands = labels.demands();
    if (demands != null) {
      Json.number(json, "demand", demands[index]);
    }
  }

  void end(int index) {
    for (KeptColumn column : kept) {
      String value = column.values().get(index);
      json.writeName(column.name());
      if (value.isEmpty()) {
        json.writeNull();
      } else if (column.numeric()) {
        json.writeNumber(value);
      } else {
        json.writeString(value);
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  /** Writes the features of these places, with no further properties. */
  void write(String role, int... indices) {
    for (int index : indices) {
      start(role, index);
      end(index);
    }
  }

  private void geometry(int index) {
    if (!places.hasCoordinates(index) || places.dimension() > MOST_AXES) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeName(TYPE);
    json.writeString(POINT);
    json.writeName(COORDINATES);
    json.writeStartArray();
    for (int axis = 0; axis < places.dimension(); axis++) {
      json.writeNumber(places.coordinate(index, axis));
    }
    if (places.dimension() == 1) {
      json.writeNumber(0.0);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
