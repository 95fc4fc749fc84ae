package io.holdfast.engine.center.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.center.Budgets;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.center.subproblem.ActiveClients;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoverStateTest {
  @Test
  void pricesTheBestSwapAsTheDefinitionDoesAfterEveryMove() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = RandomProblems.random(seed);
      // Every tenth has so many slots that they are no longer copied for each trial.
      int points = seed % 10 == 0 ? 200 : 25;
      Problem problem =
          RandomProblems.mixed(random, Objective.CENTER, RandomSpaces.plane(random, points));
      Work work = Work.of(Budgets.counted(seed), Long.MAX_VALUE);
      double radius = points == 25 ? 0.4 : 0.06;
      var active = new ActiveClients(problem, Subproblem.whole(problem), radius, Long.MAX_VALUE);
      active.add(problem.clients(), 0, work);
      MultiCover cover = active.cover(radius, problem.allowedSites(), null, work);
      int[] open = Indices.upTo(points == 25 ? 6 : 150);
      int[] weights = random.ints(cover.rows.length, 1, 9).toArray();
      var state = new CoverState(cover, open.length, open.length, weights);

      for (int move = 0; move < (points == 25 ? 30 : 4); move++) {
        int column = random.nextInt(cover.sites.length);
        if (Arrays.stream(open).anyMatch(other -> other == column)) {
          continue;
        }
        int cheapest =
            IntStream.range(0, open.length)
                .reduce((a, b) -> state.loss(a) <= state.loss(b) ? a : b)
                .orElseThrow();
        long best =
            IntStream.range(0, open.length)
                .mapToLong(slot -> penalty(cover, weights, swapped(open, slot, column)))
                .min()
                .orElseThrow();

        assertThat(state.price(column, cheapest, false))
            .as("seed %d, move %d", seed, move)
            .isEqualTo(best - penalty(cover, weights, open));

        int slot = random.nextInt(open.length);
        state.swap(slot, column);
        open[slot] = column;
        state.raiseWeights();
      }
    }
  }

  private static int[] swapped(int[] open, int slot, int column) {
    int[] next = open.clone();
    next[slot] = column;
    return next;
  }

  private static long penalty(MultiCover cover, int[] weights, int[] open) {
    int[] place = Indices.positions(open, cover.sites.length);
    long total = 0;
    for (int row = 0; row < weights.length; row++) {
      if (cover.ownColumn[row] < 0 || place[cover.ownColumn[row]] < 0) {
        long zones =
            Arrays.stream(cover.rows[row])
                .filter(c -> place[c] >= 0)
                .map(cover::zone)
                .distinct()
                .count();
        total += weights[row] * Math.max(0, cover.demand[row] - zones);
      }
    }
    return total;
  }
}
