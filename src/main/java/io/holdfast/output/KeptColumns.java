package io.holdfast.output;

import io.holdfast.input.Labels;
import io.holdfast.input.Labels.KeptColumn;
import io.holdfast.input.Labels.Places;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Fits the input's own columns in beside those of a result. */
final class KeptColumns {
  private static final String PREFIX = "input_";

  private KeptColumns() {}

  /**
   * The places' kept columns. One whose name the result takes is left out if it holds the same
   * values, and else is renamed.
   */
  static List<KeptColumn> beside(Collection<String> taken, Places places, Labels labels) {
    List<KeptColumn> fitted = new ArrayList<>();
    Set<String> names = new HashSet<>(taken);
    for (KeptColumn column : Objects.requireNonNullElse(places.kept(), List.<KeptColumn>of())) {
      if (!taken.contains(column.name()) || !isRestated(column, places, labels)) {
        String name = column.name();
        while (!names.add(name)) {
          name = PREFIX + name;
        }
        fitted.add(new KeptColumn(name, column.values(), column.numeric()));
      }
    }
    return fitted;
  }

  private static boolean isRestated(KeptColumn column, Places places, Labels labels) {
    boolean points = places.equals(labels.points());
    boolean sites = labels.sitesArePoints() || !points;
    double[] demands = labels.demands();
    return switch (column.name()) {
      case "id" -> hasTexts(column, places::id);
      case "label" -> hasTexts(column, place -> Objects.toString(places.label(place), ""));
      case "zone" -> sites && hasTexts(column, site -> Objects.toString(labels.zone(site), ""));
      case "weight" -> points && hasNumbers(column, labels::weight);
      case "demand" -> points && demands != null && hasNumbers(column, point -> demands[point]);
      case "x", "lon" -> hasAxis(column, places, 0);
      case "y", "lat" -> hasAxis(column, places, 1);
      case "z" -> hasAxis(column, places, 2);
      default -> false;
    };
  }

  private static boolean hasTexts(KeptColumn column, IntFunction<String> texts) {
    return IntStream.range(0, column.values().count())
        .allMatch(place -> column.values().get(place).equals(texts.apply(place)));
  }

  private static boolean hasAxis(KeptColumn column, Places places, int axis) {
    return axis < places.dimension() && hasNumbers(column, place -> places.coordinate(place, axis));
  }

  private static boolean hasNumbers(KeptColumn column, IntToDoubleFunction numbers) {
    return column.numeric()
        && IntStream.range(0, column.values().count())
            .allMatch(
                place -> {
                  String text = column.values().get(place);
                  return text.isEmpty() || Double.parseDouble(text) == numbers.applyAsDouble(place);
                });
  }
}
