package io.holdfast.engine.capacity.exact;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.pricing.RoomPrices;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One list that a client may take.
 *
 * @param charge by the tariff
 * @param priced the charge plus the prices of the room that it takes
 */
record ListOption(int[] sites, int[] zones, double[] distances, double charge, double priced) {

  /** Every list of the open centers that the tariff allows the client, whatever the loads. */
  static List<ListOption> all(
      int point, Assignment assignment, ListChooser chooser, RoomPrices prices, Work work) {
    var empty = new ListOption(new int[0], new int[0], new double[0], 0, 0);
    if (assignment.isExempt(point)) {
      return List.of(empty);
    }
    Problem problem = assignment.data().problem();
    double demand = assignment.data().demand(point);
    int centers = chooser.findCenters(point, ListChooser.ALL, work);
    int l = problem.l(point);
    var lists = new ArrayList<>(List.of(empty));
    for (int i = 0; i < centers && chooser.distance(i) <= assignment.tariff().cap(); i++) {
      int site = chooser.center(i);
      int zone = problem.zone(site);
      int shortest = assignment.tariff().allowsShortLists() ? 0 : l - (centers - i);
      for (int j = lists.size() - 1; j >= 0 && demand <= assignment.data().room(site); j--) {
        ListOption list = lists.get(j);
        int rank = list.sites.length;
        if (rank >= shortest && rank < l && !list.has(zone)) {
          double price = demand * prices.of(site, list.zones, assignment.loadRank(rank));
          lists.add(list.followedBy(site, zone, chooser.distance(i), price));
        }
      }
    }
    work.spend(150L * lists.size());
    return lists.stream()
        .filter(list -> list.sites.length == l || assignment.tariff().allowsShortLists())
        .map(list -> list.charged(point, assignment))
        .toList();
  }

  boolean fits(Assignment assignment, double demand) {
    for (int rank = 0; rank < sites.length; rank++) {
      if (assignment.overflow(sites[rank], zones, rank, demand) > 0) {
        return false;
      }
    }
    return true;
  }

  private boolean has(int zone) {
    return Arrays.stream(zones).anyMatch(other -> other == zone);
  }

  private ListOption followedBy(int site, int zone, double distance, double price) {
    int rank = sites.length;
    var longer =
        new ListOption(
            Arrays.copyOf(sites, rank + 1),
            Arrays.copyOf(zones, rank + 1),
            Arrays.copyOf(distances, rank + 1),
            0,
            priced + price);
    longer.sites[rank] = site;
    longer.zones[rank] = zone;
    longer.distances[rank] = distance;
    return longer;
  }

  private ListOption charged(int point, Assignment assignment) {
    double trips = assignment.tariff().ofList(point, distances, 0, sites.length);
    return new ListOption(sites, zones, distances, trips, priced + trips);
  }
}
