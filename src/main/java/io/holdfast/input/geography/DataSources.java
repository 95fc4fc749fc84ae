package io.holdfast.input.geography;

import io.holdfast.input.crs.Reprojection;
import io.holdfast.input.data.EdgeList;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.Spellings;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.roads.RoadMaps;
import io.holdfast.input.roads.RoadOptions;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data that a request holds. Each kind is registered with its reader, which runs when the data
 * is first needed: by then all fields are known, and the labels that ids must match.
 */
public final class DataSources {
  private final Reading reading;
  private final RoadMaps maps;
  private final Set<DataKind> given = EnumSet.noneOf(DataKind.class);
  private final Map<DataKind, Supplier<PlaceList>> places = new EnumMap<>(DataKind.class);
  private @Nullable Supplier<Matrix> matrix;
  private @Nullable Supplier<EdgeList> edges;
  private @Nullable Predicate<String> labels;

  public DataSources(Reading reading, RoadMaps maps) {
    this.reading = reading;
    this.maps = maps;
  }

  public void places(DataKind content, Supplier<PlaceList> reader) {
    register(content);
    places.put(content, reader);
  }

  public void matrix(Supplier<Matrix> reader) {
    register(DataKind.MATRIX);
    matrix = reader;
  }

  public void edges(Supplier<EdgeList> reader) {
    register(DataKind.EDGES);
    edges = reader;
  }

  private void register(DataKind content) {
    if (!given.add(content)) {
      throw Fields.givenTwice(content.key());
    }
  }

  public boolean has(DataKind content) {
    return given.contains(content);
  }

  /** What the caller says that a plain body holds. */
  public @Nullable DataKind statedContent() {
    return reading.fields.choice(
        Field.CONTENT, new DataKind[] {DataKind.POINTS, DataKind.MATRIX, DataKind.EDGES});
  }

  /** Tells the labels of the matrix or the nodes of the network, if there are any. */
  public @Nullable Predicate<String> labels() {
    return labels;
  }

  /** Reads everything, and joins it into one space. */
  public Instance toLayout() {
    if (matrix != null && edges != null) {
      throw reading.fatal(
          "/edges", "'matrix' and 'edges' both give the distances. Give only one of them.");
    }
    boolean onRoads = RoadOptions.areAskedFor(reading);
    if (onRoads && (matrix != null || edges != null)) {
      String other = (matrix != null ? DataKind.MATRIX : DataKind.EDGES).key();
      throw reading.fatal(
          "/" + other,
          "'%s' and '%s' both give the distances. Give only one of them."
              .formatted(other, reading.roads() != null ? Reading.ROADS : Field.MAP.key()));
    }
    if (matrix != null) {
      Matrix table = matrix.get();
      labels =
          Stream.of(table.rows.labels, table.columns.labels)
              .filter(Objects::nonNull)
              .map(this::inAnySpelling)
              .reduce(Predicate::or)
              .orElse(null);
      Places listed = readPlaces();
      return MatrixInstance.of(table, listed.points, listed.sites, reading);
    }
    if (edges != null) {
      EdgeList network = edges.get();
      labels = inAnySpelling(network.nodes);
      Places listed = readPlaces();
      return NetworkInstance.of(network, listed.points, listed.sites, reading);
    }
    Places listed = readPlaces();
    if (listed.points == null) {
      reading.stopIfFaulty();
      throw reading.fatal(
          "/points",
          onRoads
              ? "There is nothing to serve. Give the 'points' that lie on these roads."
              : "There is nothing to serve. Give 'points', a 'matrix' or 'edges'.");
    }
    return onRoads
        ? RoadInstance.of(listed.points, listed.sites, maps, reading)
        : CoordinateInstance.of(listed.points, listed.sites, reading);
  }

  private Predicate<String> inAnySpelling(IdTable ids) {
    return new Spellings(ids, reading.meter)::contains;
  }

  private record Places(@Nullable PlaceList points, @Nullable PlaceList sites) {}

  /** Reads the points and the sites, and brings them into one coordinate system. */
  private Places readPlaces() {
    PlaceList points = read(DataKind.POINTS);
    PlaceList sites = read(DataKind.SITES);
    Reprojection.apply(Stream.of(points, sites).filter(Objects::nonNull).toList(), reading);
    return new Places(points, sites);
  }

  private @Nullable PlaceList read(DataKind content) {
    Supplier<PlaceList> reader = places.get(content);
    return reader == null ? null : reader.get();
  }
}
