package io.holdfast.engine.median.aggregation;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Clients that follow the clients' density, without the clumps and holes of a random sample: it
 * draws several times too many, and lets each one that it keeps rule out its nearest neighbours.
 */
public final class EvenSample {
  private static final double SURPLUS = 10;

  private EvenSample() {}

  /** About {@code size} clients, rising. The distances between points must be known. */
  public static int[] of(Problem problem, double size, SplittableRandom random, Work work) {
    int wanted = (int) Math.min(problem.clients().length, SURPLUS * size);
    int[] drawn = ClientSample.of(problem, new int[0], wanted, random, work).points();
    double surplus = drawn.length / size;
    if (surplus <= 1) {
      return drawn;
    }
    // Ruling out c neighbours each keeps about ln(1 + c) / c of all, and fewer in a plane.
    int neighbours = (int) Math.ceil(0.6 * surplus * StrictMath.log(1 + 2 * surplus));
    work.spend(500.0 * drawn.length);
    return thin(Objects.requireNonNull(problem.space().betweenPoints()), drawn, neighbours);
  }

  /** Keeps items in turn, and each rules out so many of the nearest, itself among them. */
  public static int[] thin(Space between, int[] items, int neighbours) {
    SiteIndex index = between.restrict(items, items).indexSites(Indices.upTo(items.length));
    var ruledOut = new BitSet();
    var kept = new BitSet();
    var near = new Hits();
    for (int i = 0; i < items.length; i++) {
      if (!ruledOut.get(i)) {
        kept.set(items[i]);
        index.nearest(i, neighbours, null, near);
        Arrays.stream(near.items()).forEach(ruledOut::set);
      }
    }
    return kept.stream().toArray();
  }
}
