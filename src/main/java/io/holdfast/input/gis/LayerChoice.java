package io.holdfast.input.gis;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Part;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Formats;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of a file's layers the request means. */
final class LayerChoice {
  private LayerChoice() {}

  /** The only layer, or the one that is named. A name for a file with one may be for another. */
  static String one(List<String> layers, Part part, Reading reading) {
    Field field = field(part, reading);
    String wanted = reading.fields.peek(field);
    List<String> named = layers.stream().filter(layer -> isCalled(layer, wanted)).toList();
    if (named.size() == 1) {
      reading.fields.take(field);
      return named.get(0);
    }
    if (layers.size() == 1) {
      return layers.get(0);
    }
    throw unsettled(layers, part, reading);
  }

  /** The field that names this part's layer. */
  static Field field(Part part, Reading reading) {
    return DataKind.named(part.name()) == DataKind.SITES && reading.fields.has(Field.SITE_LAYER)
        ? Field.SITE_LAYER
        : Field.LAYER;
  }

  /** A layer in an archive may be named without its folder, and without its ending. */
  static boolean isCalled(String layer, @Nullable String name) {
    if (name == null) {
      return false;
    }
    String wanted = bare(name);
    return bare(layer).equals(wanted) || bare(layer).endsWith("/" + wanted);
  }

  static InvalidInputException unsettled(Collection<String> layers, Part part, Reading reading) {
    Field field = field(part, reading);
    String wanted = reading.fields.peek(field);
    return reading.fatal(
        field.pointer(),
        "%s has the layers %s%s. Name one in 'layer', or for the sites in 'siteLayer'."
            .formatted(
                Formats.subject(part),
                Wording.list(layers),
                wanted == null ? "" : ", and not just one is called " + Wording.quote(wanted)));
  }

  private static String bare(String name) {
    return Wording.lower(name.strip()).replaceFirst("\\.(shp|gpkg|kml)$", "");
  }
}
