package io.holdfast.input;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The data that a request holds. Each kind is registered with its reader, which runs when the data
 * is first needed: by then all fields are known, and the labels that ids must match.
 */
final class Data {
  private final Reading reading;
  private final Set<Content> given = EnumSet.noneOf(Content.class);
  private final Map<Content, Supplier<PlaceList>> places = new EnumMap<>(Content.class);
  private @Nullable Supplier<Matrix> matrix;
  private @Nullable Supplier<EdgeList> edges;
  private @Nullable Predicate<String> labels;

  Data(Reading reading) {
    this.reading = reading;
  }

  void places(Content content, Supplier<PlaceList> reader) {
    register(content);
    places.put(content, reader);
  }

  void matrix(Supplier<Matrix> reader) {
    register(Content.MATRIX);
    matrix = reader;
  }

  void edges(Supplier<EdgeList> reader) {
    register(Content.EDGES);
    edges = reader;
  }

  private void register(Content content) {
    if (!given.add(content)) {
      throw Fields.givenTwice(content.key());
    }
  }

  boolean has(Content content) {
    return given.contains(content);
  }

  /** What the caller says that a plain body holds. */
  @Nullable Content statedContent() {
    return reading.fields.choice(
        Field.CONTENT, new Content[] {Content.POINTS, Content.MATRIX, Content.EDGES});
  }

  /** Tells the labels of the matrix or the nodes of the network, if there are any. */
  @Nullable Predicate<String> labels() {
    return labels;
  }

  /** Reads everything, and joins it into one space. */
  Layout toLayout() {
    if (matrix != null && edges != null) {
      throw reading.fatal(
          "/edges", "'matrix' and 'edges' both give the distances. Give only one of them.");
    }
    if (matrix != null) {
      Matrix table = matrix.get();
      IdTable rows = table.rows.labels;
      IdTable columns = table.columns.labels;
      if (rows != null || columns != null) {
        labels =
            id -> (rows != null && rows.contains(id)) || (columns != null && columns.contains(id));
      }
      return MatrixLayout.of(table, read(Content.POINTS), read(Content.SITES), reading);
    }
    if (edges != null) {
      EdgeList network = edges.get();
      labels = network.nodes::contains;
      return NetworkLayout.of(network, read(Content.POINTS), read(Content.SITES), reading);
    }
    PlaceList points = read(Content.POINTS);
    if (points == null) {
      reading.stopIfFaulty();
      throw reading.fatal(
          "/points", "There is nothing to serve. Give 'points', a 'matrix' or 'edges'.");
    }
    return CoordinateLayout.of(points, read(Content.SITES), reading);
  }

  private @Nullable PlaceList read(Content content) {
    Supplier<PlaceList> reader = places.get(content);
    return reader == null ? null : reader.get();
  }
}
