package io.holdfast.input.geography;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Space;
import io.holdfast.input.data.EdgeList;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.Spellings;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.positions.LonLatChecks;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the points and sites on the nodes of a network, by id. */
final class NetworkInstance {
  private NetworkInstance() {}

  static Instance of(
      EdgeList edges, @Nullable PlaceList givenPoints, @Nullable PlaceList sites, Reading reading) {
    var directions = new EdgeDirections(edges, reading);
    Stream.of(givenPoints, sites).filter(Objects::nonNull).forEach(LonLatChecks::dropOutOfRange);
    reading.stopIfFaulty();
    int linked = edges.nodes.size();
    PlaceList points =
        givenPoints == null
            ? PlaceList.implied(DataKind.POINTS, linked, edges.nodes, reading)
            : givenPoints;
    reading.meter.reserve(givenPoints == null ? 4L * linked : 0);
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
    if (places.ids() == null
        && !nodes.contains("0")
        && nodes.contains(Integer.toString(places.count()))) {
      throw reading.fatal(
          places.pointer(0),
          "The %s have no ids, so theirs are the indices from 0, but the nodes count from 1. Give each the id of its node (in a file, name that column in idColumn)."
              .formatted(places.content.key()));
    }
    int[] found = new Spellings(nodes, reading.meter).find(places, reading);
    Arrays.setAll(
        found, place -> found[place] >= 0 ? found[place] : nodes.intern(places.idOf(place)));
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
