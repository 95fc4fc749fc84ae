package io.holdfast.input.geography;

import io.holdfast.engine.space.Space;
import io.holdfast.input.Request;
import io.holdfast.input.data.PlaceList;
import org.jspecify.annotations.Nullable;

/**
 * The points and sites with the distances between them.
 *
 * @param sites the same list as the points, if the sites are the points
 * @param geographic whether the coordinates are longitude and latitude
 * @param pointList the pointer to blame for a point that cannot be served: see {@link Request}
 * @param hasSiteDistances whether the distances between sites are known
 * @param attribution the credit that results owe to the source of the distances
 */
public record Instance(
    Space space,
    PlaceList points,
    PlaceList sites,
    boolean geographic,
    @Nullable String unit,
    String pointList,
    boolean hasSiteDistances,
    @Nullable String attribution) {

  /** An instance that is made of the caller's own data alone. */
  public Instance(
      Space space,
      PlaceList points,
      PlaceList sites,
      boolean geographic,
      @Nullable String unit,
      String pointList,
      boolean hasSiteDistances) {
    this(space, points, sites, geographic, unit, pointList, hasSiteDistances, null);
  }
}
