package io.holdfast.engine.report;

import io.holdfast.engine.Assessment.Loss;
import io.holdfast.engine.Assessment.Takeover;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** What it costs to lose each subject, a center or a zone, from one pass over the clients. */
final class Losses {
  private Losses() {}

  /** What happens to the clients of one subject. */
  private static final class Tally {
    double load;
    int points;
    int unserved;
    double worstBefore;
    double worstAfter;
    double added;
    final Map<Integer, Double> takeovers = new TreeMap<>();
  }

  /**
   * One loss for each subject.
   *
   * @param subjects rising
   * @param lists each point's centers; the first two are of different subjects
   */
  static List<Loss> of(
      Problem problem, int[] subjects, IntUnaryOperator subjectOfSite, NearestTable lists) {
    // The last tally is for the clients of centers that belong to no subject.
    var tallies = new Tally[subjects.length + 1];
    Arrays.setAll(tallies, i -> new Tally());
    for (int point : problem.clients()) {
      if (lists.site(point, 0) >= 0) {
        int i = Arrays.binarySearch(subjects, subjectOfSite.applyAsInt(lists.site(point, 0)));
        count(tallies[i < 0 ? subjects.length : i], point, problem.weight(point), lists);
      }
    }
    Tally[] byWorst = tallies.clone();
    Arrays.sort(byWorst, Comparator.comparingDouble(tally -> -tally.worstBefore));
    int served = Arrays.stream(tallies).mapToInt(tally -> tally.points).sum();
    var losses = new ArrayList<Loss>();
    for (int i = 0; i < subjects.length; i++) {
      Tally tally = tallies[i];
      double worstElsewhere = byWorst[byWorst[0] == tally ? 1 : 0].worstBefore;
      boolean anyServed = tally.unserved < served;
      losses.add(
          new Loss(
              subjects[i],
              tally.load,
              tally.points,
              tally.unserved,
              anyServed ? Math.max(tally.worstAfter, worstElsewhere) : Double.POSITIVE_INFINITY,
              tally.added,
              tally.takeovers.entrySet().stream()
                  .map(entry -> new Takeover(entry.getKey(), entry.getValue()))
                  .sorted(Comparator.comparingDouble(takeover -> -takeover.load()))
                  .toList()));
    }
    return List.copyOf(losses);
  }

  private static void count(Tally tally, int point, double weight, NearestTable lists) {
    tally.load += weight;
    tally.points++;
    tally.worstBefore = Math.max(tally.worstBefore, lists.distance(point, 0));
    if (lists.depth() < 2 || lists.site(point, 1) < 0) {
      tally.unserved++;
      return;
    }
    tally.worstAfter = Math.max(tally.worstAfter, lists.distance(point, 1));
    tally.added += weight * (lists.distance(point, 1) - lists.distance(point, 0));
    tally.takeovers.merge(lists.site(point, 1), weight, Double::sum);
  }
}
