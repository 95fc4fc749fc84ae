package io.holdfast.input.data;

import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * What a routing engine told of some origins or destinations. It becomes a warning once their ids
 * are known.
 */
public final class PlaceRemark {
  private static final int MOST_SHOWN = 5;

  private final String code;
  private final String sentence;
  private final Map<Integer, String> details = new LinkedHashMap<>();
  private int count;

  /** Takes the warning's text, with a %s for the list of places. */
  private PlaceRemark(String code, String sentence) {
    this.code = code;
    this.sentence = sentence;
  }

  static PlaceRemark farSnaps() {
    return new PlaceRemark(
        "far-snap",
        "To reach a road, the routing engine moved %s. The trips start or end there: check the position, and that the engine's map covers it.");
  }

  static PlaceRemark notFound() {
    return new PlaceRemark(
        "address-not-found",
        "The routing engine could not find %s. No trip leads there: mend the address or position, and ask the engine again.");
  }

  /** Takes the row or column, and words to follow its id. */
  public void add(int index, String detail) {
    if (!details.containsKey(index) && count++ < MOST_SHOWN) {
      details.put(index, detail);
    }
  }

  /** Takes what the places are, such as "point", and the id of each row or column. */
  public void warn(String noun, IntFunction<String> ids, Reading reading) {
    if (count > 0) {
      String shown =
          details.entrySet().stream()
              .map(place -> Wording.quote(ids.apply(place.getKey())) + place.getValue())
              .collect(Collectors.joining(", "));
      String more = count > MOST_SHOWN ? " and " + (count - MOST_SHOWN) + " more" : "";
      reading.warn(
          code, sentence.formatted("the " + noun + (count > 1 ? "s " : " ") + shown + more));
    }
  }
}
