package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.aggregation.ClientSample;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A descent for spaces in which pricing one site takes a distance to every point: it prices all
 * sites on a sample of the clients, and only the most promising on all of them.
 */
public final class SampledDescent {
  private static final int SITES_PER_TURN = 4;

  private SampledDescent() {}

  private record Bid(int site, int center, double change) {}

  public static void run(SumObjective goal, IteratedLocalSearch search, SplittableRandom random) {
    Problem problem = goal.problem();
    Work work = search.layout.work;
    int size = (int) (0.5 * work.left() / (problem.siteCount() * problem.space().distanceCost()));
    if (size < 10 * problem.k() || size >= problem.clients().length) {
      return;
    }
    ClientSample sample = ClientSample.of(problem, new int[0], size, random, work);
    Problem part = sample.applyTo(problem, Indices.upTo(problem.siteCount()));
    var layout = new SwapEvaluator(new SumObjective(part, goal.radius()), search.centers(), work);
    List<Bid> bids = new ArrayList<>();
    for (int site : problem.allowedSites()) {
      double change = work.isDone() ? Double.POSITIVE_INFINITY : layout.price(site);
      if (change < Double.POSITIVE_INFINITY) {
        bids.add(new Bid(site, layout.leaving(), change));
      }
    }
    bids.sort(Comparator.comparingDouble(Bid::change));
    // The sample's error about a center shifts all bids for its place, so the centers take turns.
    int[] ahead = new int[problem.siteCount()];
    List<List<Integer>> turns = new ArrayList<>();
    for (Bid bid : bids) {
      int turn = ahead[bid.center]++ / SITES_PER_TURN;
      if (turn == turns.size()) {
        turns.add(new ArrayList<>());
      }
      turns.get(turn).add(bid.site);
    }
    for (List<Integer> turn : turns) {
      for (int site : turn) {
        if (work.isDone()) {
          return;
        }
        search.descent.tryBestOf(site);
      }
    }
  }
}
