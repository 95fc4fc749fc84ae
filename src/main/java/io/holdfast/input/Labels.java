package io.holdfast.input;

import io.holdfast.engine.model.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the writers of a result need and the engine does not. It is plain data; do not change its
 * arrays, which the engine may share.
 *
 * @param sites the same object as {@code points} if the sites are the points
 * @param geographic whether the coordinates are {@code [lon, lat]} in degrees
 * @param weights each point's weight, or null for all 1
 * @param zones each site's place in {@code zoneNames}, or -1; null if no site has a zone
 * @param unit the unit of distances, if known: {@code m}, {@code km}, {@code mi}, {@code s}, {@code
 *     min}, {@code ms} or {@code rad}
 * @param columns for each file ({@code points}, {@code sites}, {@code matrix}, {@code edges}), the
 *     column or property that gave each part (such as {@code id}, {@code lat} or {@code lon})
 * @param warnings what the reader assumed, skipped or found odd
 * @param demands each point's demand, or null if the request gives none
 * @param start the sites that the request began from, or null
 * @param attribution whom the data behind the distances must be credited to, or null
 */
public record Labels(
    Question question,
    Places points,
    Places sites,
    boolean sitesArePoints,
    boolean geographic,
    double @Nullable [] weights,
    int @Nullable [] zones,
    List<String> zoneNames,
    @Nullable String unit,
    Map<String, Map<String, String>> columns,
    List<Warning> warnings,
    double @Nullable [] demands,
    int @Nullable [] start,
    @Nullable String attribution) {

  /** With no demands, start or attribution. */
  public Labels(
      Question question,
      Places points,
      Places sites,
      boolean sitesArePoints,
      boolean geographic,
      double @Nullable [] weights,
      int @Nullable [] zones,
      List<String> zoneNames,
      @Nullable String unit,
      Map<String, Map<String, String>> columns,
      List<Warning> warnings) {
    this(
        question,
        points,
        sites,
        sitesArePoints,
        geographic,
        weights,
        zones,
        zoneNames,
        unit,
        columns,
        warnings,
        null,
        null,
        null);
  }

  public double weight(int point) {
    return weights == null ? 1 : weights[point];
  }

  /** The name of the site's zone, or null if it has none. */
  public @Nullable String zone(int site) {
    return zones == null || zones[site] < 0 ? null : zoneNames.get(zones[site]);
  }

  /**
   * A member or column of the input.
   *
   * @param values as they were written, and empty where a place has none
   * @param numeric whether all are numbers in JSON's spelling
   */
  public record KeptColumn(String name, Ids values, boolean numeric) {}

  /**
   * The points, or the sites.
   *
   * @param dimension 0 if no coordinates are known
   * @param coordinates one place after another; NaN for a place whose position is unknown
   * @param labels each place's name for people, empty for none; null if no place has one
   * @param kept the input's columns that results carry, or null
   * @param columnNames the input's first members or columns, in use or not; or null
   */
  public record Places(
      Ids ids,
      int dimension,
      double[] coordinates,
      @Nullable Ids labels,
      @Nullable List<KeptColumn> kept,
      @Nullable List<String> columnNames) {

    /** With no labels and no columns. */
    public Places(Ids ids, int dimension, double[] coordinates) {
      this(ids, dimension, coordinates, null, null, null);
    }

    /** The place's name for people, or null if it has none. */
    public @Nullable String label(int index) {
      String label = labels == null ? "" : labels.get(index);
      return label.isEmpty() ? null : label;
    }

    public int count() {
      return ids.count();
    }

    public String id(int index) {
      return ids.get(index);
    }

    public boolean hasCoordinates(int index) {
      return dimension > 0 && !Double.isNaN(coordinate(index, 0));
    }

    public double coordinate(int index, int axis) {
      return coordinates[index * dimension + axis];
    }
  }
}
