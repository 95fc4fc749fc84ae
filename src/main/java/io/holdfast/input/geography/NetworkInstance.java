package io.holdfast.input.geography;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Space;
import io.holdfast.input.data.EdgeList;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Puts the points and sites on the nodes of a network, by id. */
final class NetworkInstance {
  private NetworkInstance() {}

  static Instance of(
      EdgeList edges, @Nullable PlaceList givenPoints, @Nullable PlaceList sites, Reading reading) {
    var directions = new EdgeDirections(edges, reading);
    reading.stopIfFaulty();
    int linked = edges.nodes.size();
    PlaceList points =
        givenPoints == null
            ? PlaceList.implied(DataKind.POINTS, linked, edges.nodes, reading)
            : givenPoints;
    reading.meter.reserve(4L * points.count() + (sites == null ? 0 : 4L * sites.count()));
    int[] pointNodes =
        givenPoints == null ? Indices.upTo(linked) : nodesOf(points, edges.nodes, linked, reading);
    int[] siteNodes = sites == null ? null : nodesOf(sites, edges.nodes, linked, reading);
    Space space = directions.network(pointNodes, siteNodes);
    PlaceList allSites = sites == null ? points : sites;
    return new Instance(
        space,
        points,
        allSites,
        LonLatChecks.forDisplay(points, allSites, reading),
        edges.unit,
        givenPoints == null ? "/edges" : points.pointer() + "/",
        true);
  }

  /** A place that no edge names becomes a node of its own, which reaches nothing else. */
  private static int[] nodesOf(PlaceList places, IdTable nodes, int linked, Reading reading) {
    int[] found = new int[places.count()];
    Arrays.setAll(found, place -> nodes.intern(places.idOf(place)));
    long apart = Arrays.stream(found).filter(node -> node >= linked).count();
    if (apart > 0) {
      String example =
          Wording.quote(
              nodes.get(
                  Arrays.stream(found).filter(node -> node >= linked).findFirst().orElseThrow()));
      if (apart == found.length) {
        throw reading.fatal(
            places.pointer(0),
            "No edge names any of the %s: their ids are like %s, and the nodes' like %s. Give each the id of its node (in a file, name that column in idColumn)."
                .formatted(places.content.key(), example, Wording.quote(nodes.get(0))));
      }
      reading.warn(
          "not-in-network",
          "No edge names %d of the %s, such as %s. They reach nothing but themselves."
              .formatted(apart, places.content.key(), example));
    }
    return found;
  }
}
