package io.holdfast.input.task;

import io.holdfast.engine.model.Names;
import io.holdfast.input.Ids;
import java.util.List;

/** Gives the engine's messages the caller's ids. */
record IdNames(Ids points, Ids sites, List<String> zones) implements Names {
  @Override
  public String point(int point) {
    return points.get(point);
  }

  @Override
  public String site(int site) {
    return sites.get(site);
  }

  @Override
  public String zone(int zone) {
    return zones.get(zone);
  }
}
