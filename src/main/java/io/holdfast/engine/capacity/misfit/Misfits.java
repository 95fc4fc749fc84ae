package io.holdfast.engine.capacity.misfit;

import static io.holdfast.engine.capacity.misfit.Amounts.text;

import io.holdfast.engine.capacity.bound.DemandBound;
import io.holdfast.engine.capacity.bound.DemandBound.Shortfall;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The reasons why no plan holds that need no search, in the planner's own numbers. */
public final class Misfits {
  /**
   * A proof that no plan holds.
   *
   * @param point the client that fits nowhere, or -1
   */
  public record Misfit(int point, String cause) {
    public InfeasibleException toException(String remedies) {
      String message = cause + " " + remedies;
      return point < 0
          ? InfeasibleException.proven("capacity", message)
          : InfeasibleException.atPoint(point, message);
    }
  }

  private Misfits() {}

  /** A client that is too large for the sites, or more demand than there is room. */
  public static Optional<Misfit> quick(Problem problem, DemandBound demand) {
    if (problem.cost().allowsShortLists()) {
      return Optional.empty();
    }
    return tooLarge(problem)
        .or(
            () ->
                Optional.ofNullable(demand.ofAny(problem.k()))
                    .map(s -> tooMuch(problem, demand, s)));
  }

  /** A client for which the sites within its reach are too small. */
  public static Optional<Misfit> withinReach(PlanningData data, Work work) {
    Problem problem = data.problem();
    if (problem.mostUnserved() > 0) {
      return Optional.empty();
    }
    var near = new NearSites(problem, problem.allowedSites(), problem.maxL(), work);
    for (int i = 0; i < problem.clients().length && !work.isDone(); i++) {
      int point = problem.clients()[i];
      int found = zonesWithRoom(data, near, point, work);
      if (found < problem.l(point)) {
        String reach = problem.cost().hasMaxDistance() ? "within 'maxDistance'" : "that it reaches";
        return Optional.of(new Misfit(point, lacks(problem, point, found, " " + reach) + "."));
      }
    }
    return Optional.empty();
  }

  /** Counts no further than the point's l. */
  private static int zonesWithRoom(PlanningData data, NearSites near, int point, Work work) {
    Problem problem = data.problem();
    Set<Integer> zones = new HashSet<>();
    for (int i = 0; i < near.pool().length && zones.size() < problem.l(point); i++) {
      if (i == near.length(point)) {
        near.grow(point, work);
      }
      int at = near.offset(point) + i;
      if (near.distances(point)[at] > problem.cost().longestTrip()) {
        break;
      }
      if (data.demand(point) <= data.room(near.sites(point)[at])) {
        zones.add(problem.zone(near.sites(point)[at]));
      }
    }
    return zones.size();
  }

  /** Each center of a list gets the client's whole demand in some outage. */
  private static Optional<Misfit> tooLarge(Problem problem) {
    var capacities = Outages.capacitiesOf(problem);
    Set<Integer> zones = new HashSet<>();
    int[] largest =
        Arrays.stream(problem.allowedSites())
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -capacities.capacity()[site]))
            .filter(site -> zones.add(problem.zone(site)))
            .limit(problem.maxL())
            .mapToInt(site -> site)
            .toArray();
    double[] demand = capacities.demand();
    int[] misfits =
        Arrays.stream(problem.clients())
            .filter(point -> problem.l(point) <= largest.length)
            .filter(point -> demand[point] > capacities.room(largest[problem.l(point) - 1]))
            .toArray();
    if (misfits.length <= problem.mostUnserved()) {
      return Optional.empty();
    }
    int point =
        Arrays.stream(misfits)
            .boxed()
            .max(Comparator.comparingDouble(p -> demand[p]))
            .orElseThrow();
    long found = Arrays.stream(largest).filter(s -> demand[point] <= capacities.room(s)).count();
    String cause =
        lacks(problem, point, (int) found, "")
            + (found == 0
                ? ": the largest 'capacity' is %s."
                    .formatted(text(capacities.capacity()[largest[0]]))
                : ".")
            + (misfits.length > 1
                ? " In all, %d points are too large.".formatted(misfits.length)
                : "")
            + " A point's demand goes whole to one center; to divide it, give it as several points.";
    return Optional.of(new Misfit(point, cause));
  }

  private static String lacks(Problem problem, int point, int found, String where) {
    String kind = problem.zones() == null ? "site" : "zone";
    String has =
        "Point '%s' has a demand of %s"
            .formatted(
                problem.names().point(point), text(Outages.capacitiesOf(problem).demand()[point]));
    return found == 0
        ? "%s, which no site%s can hold".formatted(has, where)
        : "%s and needs %d %ss that can hold it, but only %d%s can"
            .formatted(has, problem.l(point), kind, found, where);
  }

  private static Misfit tooMuch(Problem problem, DemandBound demand, Shortfall shortfall) {
    String whose =
        problem.mostUnserved() > 0 ? "Even without the points that may be left out, the" : "The";
    String needed =
        shortfall.heldAtEach()
            ? "%s demand takes %s of capacity, since a dedicated reserve holds it at each of a point's centers"
                .formatted(whose, text(shortfall.demand()))
            : "%s demand%s is %s in all"
                .formatted(
                    whose,
                    shortfall.down() >= problem.minL()
                        ? " of the points that need more than " + shortfall.down() + " centers"
                        : "",
                    text(shortfall.demand()));
    String kind = problem.zones() == null ? "" : shortfall.down() == 1 ? " zone" : " zones";
    String outage =
        shortfall.down() == 0
            ? ""
            : " with the %slargest%s down"
                .formatted(shortfall.down() == 1 ? "" : shortfall.down() + " ", kind);
    int leastK = demand.leastK();
    String count =
        leastK > problem.allowedSites().length
            ? "All the sites together do not hold it."
            : "It takes at least %d centers.".formatted(leastK);
    return new Misfit(
        -1,
        "%s, but%s, the 'capacity' of %d center%s comes to at most %s. %s"
            .formatted(
                needed,
                outage,
                problem.k(),
                problem.k() == 1 ? "" : "s",
                text(shortfall.room()),
                count)
            .replace(", but,", ", but"));
  }
}
