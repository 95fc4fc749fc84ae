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

  /** Pricing on the sample leaves as much work for pricing on all clients. */
  private static final double SAMPLE_SHARE = 0.5;

  private SampledDescent() {}

  private record Swap(int site, int center, double change) {}

  public static void run(SumObjective goal, IteratedLocalSearch search, SplittableRandom random) {
    Problem problem = goal.problem();
    Work work = search.state.work;
    int size =
        (int) (SAMPLE_SHARE * work.left() / (problem.siteCount() * problem.space().distanceCost()));
    if (size < 10 * search.state.centers.size() || size >= problem.clients().length) {
      return;
    }
    ClientSample sample = ClientSample.of(problem, new int[0], size, random, work);
    Problem part = sample.applyTo(problem, Indices.upTo(problem.siteCount()));
    var state = new SwapEvaluator(goal.on(part), search.centers(), work);
    List<Swap> swaps = new ArrayList<>();
    for (int site : problem.allowedSites()) {
      double change = work.isDone() ? Double.POSITIVE_INFINITY : state.price(site);
      if (change < Double.POSITIVE_INFINITY) {
        swaps.add(
            new Swap(
                site, state.leaving() == SwapEvaluator.NO_SITE ? site : state.leaving(), change));
      }
    }
    swaps.sort(Comparator.comparingDouble(Swap::change));
    // The sample's error about a center shifts all swaps for its place, so the centers take turns.
    int[] ahead = new int[problem.siteCount()];
    List<List<Integer>> turns = new ArrayList<>();
    for (Swap swap : swaps) {
      int turn = ahead[swap.center]++ / SITES_PER_TURN;
      if (turn == turns.size()) {
        turns.add(new ArrayList<>());
      }
      turns.get(turn).add(swap.site);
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
