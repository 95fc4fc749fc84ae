package io.holdfast.input.task;

import io.holdfast.engine.model.Names;
import io.holdfast.input.Labels.Places;
import io.holdfast.input.fields.Wording;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the engine's messages the caller's labels, ids and unit. */
record PlaceNames(Places points, Places sites, List<String> zones, @Nullable String unit)
    implements Names {
  @Override
  public String point(int point) {
    return name(points, point);
  }

  @Override
  public String site(int site) {
    return name(sites, site);
  }

  @Override
  public String zone(int zone) {
    return zones.get(zone);
  }

  @Override
  public String distance(double value) {
    if ("m".equals(unit) && value >= 1000) {
      return Names.super.distance(value / 1000) + " km";
    }
    if ("s".equals(unit) && value >= 120) {
      return Names.super.distance(value / 60) + " min";
    }
    return Names.super.distance(value) + (unit == null ? "" : " " + unit);
  }

  private static String name(Places places, int index) {
    return Wording.place(places.id(index), Objects.requireNonNullElse(places.label(index), ""));
  }
}
