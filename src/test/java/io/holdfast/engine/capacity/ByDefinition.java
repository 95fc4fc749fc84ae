package io.holdfast.engine.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.Placement;
import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Reserve;
import io.holdfast.engine.testing.BruteForce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Loads, costs and optima under capacities, by trying everything. It shares no logic. */
public final class ByDefinition {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final Capacities capacities;
  private final int[] centers;
  private final List<List<Integer>> outages = new ArrayList<>();

  /** For each outage and site. */
  private final double[][] loads;

  private double best;

  private record Choice(int[] list, double cost) {}

  private ByDefinition(Problem problem, int[] centers) {
    this.problem = problem;
    this.centers = centers;
    capacities = problem.capacities();
    outages.add(List.of());
    for (int zone : Arrays.stream(centers).map(problem::zone).distinct().toArray()) {
      for (List<Integer> outage : List.copyOf(outages)) {
        if (outage.size() < problem.maxL() - 1 && capacities.reserve() == Reserve.SHARED) {
          var larger = new ArrayList<>(outage);
          larger.add(zone);
          outages.add(larger);
        }
      }
    }
    loads = new double[outages.size()][problem.siteCount()];
  }

  /** The least cost of any placement with any lists; infinite if none holds. */
  public static double optimum(Problem problem) {
    double[] best = {NONE};
    BruteForce.forEachPlacement(problem, centers -> best[0] = optimum(problem, centers, best[0]));
    return best[0];
  }

  /** The least cost with these centers, or the limit if none is lower. */
  public static double optimum(Problem problem, int[] centers, double limit) {
    var search = new ByDefinition(problem, centers);
    search.best = limit;
    int[] payers = Arrays.stream(problem.clients()).filter(search::pays).toArray();
    List<List<Choice>> lists = Arrays.stream(payers).mapToObj(search::lists).toList();
    search.extend(payers, lists, 0, search.openingCosts(), problem.outliers());
    return search.best;
  }

  /** Each center's peak load under a placement's own lists. */
  public static double[] peakLoads(Problem problem, Placement placement) {
    var count = new ByDefinition(problem, placement.centers());
    for (int point : count.served(placement)) {
      count.add(point, list(placement, point), 1);
    }
    return Arrays.stream(placement.centers()).mapToDouble(count::peak).toArray();
  }

  /** Fails unless the centers are allowed, the lists are proper and hold, and the cost is right. */
  public static void check(Problem problem, Placement placement, double cost) {
    var count = new ByDefinition(problem, placement.centers());
    assertThat(BruteForce.obeysConstraints(problem, placement.centers())).isTrue();
    assertThat(placement.outliers().length).isLessThanOrEqualTo(problem.outliers());
    double actual = count.openingCosts();
    for (int point : count.served(placement)) {
      int[] list = list(placement, point);
      assertThat(list).isEqualTo(count.nearestFirst(point, list));
      assertThat(Arrays.stream(list).map(problem::zone).boxed()).doesNotHaveDuplicates();
      assertThat(Arrays.stream(list).allMatch(count::isCenter)).isTrue();
      actual = count.with(actual, count.cost(point, list));
    }
    assertThat(cost).isCloseTo(actual, within(1e-9 * actual));
    double[] peaks = peakLoads(problem, placement);
    assertThat(placement.service().room().peakLoads()).containsExactly(peaks, within(1e-6));
    for (int i = 0; i < peaks.length; i++) {
      assertThat(peaks[i]).isLessThanOrEqualTo(count.room(placement.centers()[i]));
    }
  }

  public static int[] list(Placement placement, int point) {
    int depth = placement.depth();
    return Arrays.stream(placement.assignments(), point * depth, (point + 1) * depth)
        .filter(site -> site >= 0)
        .toArray();
  }

  private void extend(int[] payers, List<List<Choice>> lists, int next, double cost, int outliers) {
    double least = cost;
    for (int i = next; i < payers.length && outliers == 0; i++) {
      least = with(least, lists.get(i).isEmpty() ? NONE : lists.get(i).get(0).cost);
    }
    if (least >= best * (1 - 1e-13)) {
      return;
    }
    if (next == payers.length) {
      best = cost;
      return;
    }
    for (Choice choice : lists.get(next)) {
      add(payers[next], choice.list, 1);
      if (Arrays.stream(choice.list).allMatch(site -> peak(site) <= room(site) + 1e-13)) {
        extend(payers, lists, next + 1, with(cost, choice.cost), outliers);
      }
      add(payers[next], choice.list, -1);
    }
    if (outliers > 0) {
      extend(payers, lists, next + 1, cost, outliers - 1);
    }
  }

  /**
   * Every set of at most l centers in different zones that the point can pay for, cheapest first.
   */
  private List<Choice> lists(int point) {
    return IntStream.range(0, 1 << centers.length)
        .filter(set -> Integer.bitCount(set) <= problem.l(point))
        .mapToObj(set -> IntStream.range(0, centers.length).filter(i -> (set >> i & 1) == 1))
        .map(positions -> nearestFirst(point, positions.map(i -> centers[i]).toArray()))
        .filter(list -> Arrays.stream(list).map(problem::zone).distinct().count() == list.length)
        .map(list -> new Choice(list, cost(point, list)))
        .filter(choice -> choice.cost < NONE)
        .sorted(Comparator.comparingDouble(Choice::cost))
        .toList();
  }

  private int[] nearestFirst(int point, int[] sites) {
    return Arrays.stream(sites)
        .boxed()
        .sorted(
            Comparator.comparingDouble((Integer site) -> problem.space().distance(point, site))
                .thenComparingInt(site -> site))
        .mapToInt(site -> site)
        .toArray();
  }

  private double cost(int point, int[] list) {
    double[] distances = new double[problem.l(point)];
    Arrays.setAll(
        distances, j -> j < list.length ? problem.space().distance(point, list[j]) : NONE);
    double payment = BruteForce.payment(problem, distances);
    return problem.objective() == Objective.CENTER ? payment : problem.weight(point) * payment;
  }

  /** The cost so far, with that of one more client. */
  private double with(double cost, double more) {
    return problem.objective() == Objective.CENTER ? Math.max(cost, more) : cost + more;
  }

  private void add(int point, int[] list, int sign) {
    for (int i = 0; i < loads.length; i++) {
      for (int site : list) {
        if (!outages.get(i).contains(problem.zone(site))) {
          loads[i][site] += sign * capacities.demand()[point];
          if (capacities.reserve() == Reserve.SHARED) {
            break;
          }
        }
      }
    }
  }

  private double peak(int site) {
    double peak = 0;
    for (double[] during : loads) {
      peak = Math.max(peak, during[site]);
    }
    return peak;
  }

  private double room(int site) {
    return capacities.capacity()[site] * (1 + 1e-9);
  }

  private double openingCosts() {
    return Arrays.stream(centers).mapToDouble(problem.cost()::opening).sum();
  }

  private int[] served(Placement placement) {
    return Arrays.stream(problem.clients())
        .filter(point -> pays(point) && Arrays.binarySearch(placement.outliers(), point) < 0)
        .toArray();
  }

  private boolean pays(int point) {
    return problem.centersAreClients() || !isCenter(point);
  }

  private boolean isCenter(int site) {
    return Arrays.stream(centers).anyMatch(center -> center == site);
  }
}
