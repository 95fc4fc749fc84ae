package io.holdfast.output;

import io.holdfast.input.Labels;
import io.holdfast.input.Labels.Places;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** How every result is written as JSON: JSON has no infinity, so null stands for it. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          // A result that was cut short must not be closed into one that looks whole.
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private Json() {}

  static JsonGenerator open(OutputStream out) {
    return FACTORY.createGenerator(ObjectWriteContext.empty(), out);
  }

  static void number(JsonGenerator json, double value) {
    if (Double.isFinite(value)) {
      json.writeNumber(value);
    } else {
      json.writeNull();
    }
  }

  static void number(JsonGenerator json, String name, double value) {
    json.writeName(name);
    number(json, value);
  }

  static void indices(JsonGenerator json, String name, int[] values) {
    json.writeName(name);
    json.writeArray(values, 0, values.length);
  }

  /** Writes the index, id and label of a point or site into the open object. */
  static void identify(JsonGenerator json, Places places, int index) {
    json.writeNumberProperty("index", index);
    json.writeStringProperty("id", places.id(index));
    optional(json, "label", places.label(index));
  }

  /** Writes the same of a site, and its zone. */
  static void site(JsonGenerator json, Labels labels, int site) {
    identify(json, labels.sites(), site);
    optional(json, "zone", labels.zone(site));
  }

  static void optional(JsonGenerator json, String name, @Nullable String text) {
    if (text != null) {
      json.writeStringProperty(name, text);
    }
  }
}
