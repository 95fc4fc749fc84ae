package io.holdfast.engine.capacity.pricing;

import static io.holdfast.engine.capacity.assignment.Openings.NONE;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Places centers that have many clients each. A descent alternates a priced assignment with
 * recentering. Between descents, a center whose room is cheap jumps to where room is dear. It has
 * no guarantee.
 */
public final class PricedSearch {
  private static final int PASSES_PER_MOVE = 4;
  private static final int MOST_FINAL_PASSES = 40;

  /** A descent ends after so many moves in a row that gain less than this share. */
  private static final int PATIENCE = 3;

  private static final double NOTABLE_GAIN = 5e-4;

  /** A descent that ends within this share of the best is rounded, since estimates are rough. */
  private static final double PROMISING = 3e-3;

  /** The same for a radius, of which the estimate says less. */
  private static final double PROMISING_FOR_RADIUS = 0.1;

  /** A long descent is rounded after this much work, so that little is lost at a stop. */
  private static final long BETWEEN_PLANS = 1000 * Work.MILLISECOND;

  private static final int TOURNAMENT = 4;

  private final PlanningData data;
  private final Problem problem;
  private final Tariff tariff;
  private final BestPlan best;
  private final double promise;
  private final SplittableRandom random;

  /** Centers, and the prices to begin with. */
  private record Stand(int[] centers, RoomPrices prices, double estimate) {}

  private Stand current;

  /** The best end of a descent whose lists held. */
  private @Nullable Stand home;

  private double lowest = Double.POSITIVE_INFINITY;
  private int idleMoves;
  private long sinceRounding;

  public PricedSearch(PlanningData data, Tariff tariff, BestPlan best, int[] centers) {
    this.data = data;
    this.tariff = tariff;
    this.best = best;
    problem = data.problem();
    random = data.random();
    promise = problem.objective() == Objective.CENTER ? PROMISING_FOR_RADIUS : PROMISING;
    current = new Stand(centers, new RoomPrices(data), Double.POSITIVE_INFINITY);
  }

  /** Makes one move of all centers, or ends a descent and begins the next. Returns true. */
  public boolean step(Work work) {
    long began = work.spent();
    var priced = new PricedAssignment(data, tariff, current.centers, current.prices, work);
    priced.settle(PASSES_PER_MOVE, work);
    boolean serves = priced.assignment().servesEnough();
    idleMoves = priced.estimate() < lowest * (1 - NOTABLE_GAIN) ? 0 : idleMoves + 1;
    lowest = Math.min(lowest, priced.estimate());
    Map<Integer, Integer> moves =
        serves && idleMoves < PATIENCE ? Recentering.of(priced, work) : Map.of();
    sinceRounding += work.spent() - began;
    boolean promising =
        serves && (home == null || priced.estimate() < home.estimate * (1 + promise));
    boolean runsOut = work.left() < 3 * (work.spent() - began);
    boolean holds = false;
    if (promising && (moves.isEmpty() || runsOut || sinceRounding > BETWEEN_PLANS)) {
      // The descent goes on with a copy: the prices of stiff passes would mislead it.
      current = moved(current, Map.of(), NONE);
      priced.bringToRest(0, moves.isEmpty() ? MOST_FINAL_PASSES : 2 * PASSES_PER_MOVE, work);
      holds = priced.round(work.spent() - began, work);
      if (holds) {
        best.offer(priced.assignment().evaluation(), work);
      }
      sinceRounding = 0;
    }
    if (!moves.isEmpty()) {
      current = moved(current, moves, NONE);
      return true;
    }
    if (holds && (home == null || priced.estimate() < home.estimate)) {
      home = new Stand(current.centers, current.prices, priced.estimate());
    }
    current = perturbed(home == null ? current : home, priced.assignment(), work);
    lowest = Double.POSITIVE_INFINITY;
    idleMoves = 0;
    return true;
  }

  private Stand perturbed(Stand from, Assignment last, Work work) {
    var openings = new Openings(data, from.centers);
    for (int attempt = 0; attempt < 20; attempt++) {
      int closing = cheapCenter(from, last);
      int opening = dearSite(from, last, work);
      int resize = problem.constraints().isKFree() ? random.nextInt(3) : 2;
      if (resize == 0 && openings.allows(closing, NONE)) {
        return moved(from, Map.of(closing, NONE), NONE);
      }
      if (opening == NONE) {
        continue;
      }
      closing = openings.blocker(opening) >= 0 ? openings.blocker(opening) : closing;
      if (resize == 1 && openings.allows(NONE, opening)) {
        return moved(from, Map.of(), opening);
      }
      if (openings.allows(closing, opening)) {
        return moved(from, Map.of(closing, NONE), opening);
      }
    }
    return moved(from, Map.of(), NONE);
  }

  /** Of a few centers, the one with the lowest price, and then the fewest members. */
  private int cheapCenter(Stand from, Assignment last) {
    int cheapest = from.centers[random.nextInt(from.centers.length)];
    for (int left = random.nextInt(2 * TOURNAMENT); left > 0; left--) {
      int other = from.centers[random.nextInt(from.centers.length)];
      int order = Double.compare(from.prices.ofRoom(other), from.prices.ofRoom(cheapest));
      if (order < 0 || (order == 0 && last.memberCount(other) < last.memberCount(cheapest))) {
        cheapest = other;
      }
    }
    return cheapest;
  }

  /** A site next to the one of a few clients that pays the most, with the price of its room. */
  private int dearSite(Stand from, Assignment last, Work work) {
    int[] clients = problem.clients();
    int dearest = clients[0];
    double most = -1;
    for (int left = 1 + random.nextInt(2 * TOURNAMENT); left > 0; left--) {
      int point = clients[random.nextInt(clients.length)];
      double price = last.length(point) > 0 ? from.prices.ofRoom(last.site(point, 0)) : 0;
      double paid = last.charge(point) + data.demand(point) * price;
      if (paid > most) {
        most = paid;
        dearest = point;
      }
    }
    var hits = new Hits();
    data.siteIndex().nearest(dearest, TOURNAMENT, null, hits);
    work.spend(1000);
    return hits.size() == 0 ? NONE : hits.item(random.nextInt(hits.size()));
  }

  /** A center that moves to {@link Openings#NONE} closes. */
  private static Stand moved(Stand from, Map<Integer, Integer> moves, int added) {
    int[] centers = Arrays.copyOf(from.centers, from.centers.length + 1);
    centers[from.centers.length] = added;
    for (int i = 0; i < from.centers.length; i++) {
      centers[i] = moves.getOrDefault(centers[i], centers[i]);
    }
    return new Stand(
        Arrays.stream(centers).filter(site -> site != NONE).sorted().toArray(),
        from.prices.moved(from.centers, site -> moves.getOrDefault(site, site)),
        from.estimate);
  }
}
