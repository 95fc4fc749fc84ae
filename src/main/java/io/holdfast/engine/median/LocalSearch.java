package io.holdfast.engine.median;

import java.util.SplittableRandom;

/** The moves on one layout, and the order in which they are used. No guarantee of quality. */
final class LocalSearch {
  private static final double HEAT = Tune.get("heat", 0.05);
  private static final double ANNEAL = Tune.get("anneal", 0.6);

  final Layout layout;
  final Vicinity vicinity;
  final Descent descent;

  private final Kicks kicks;
  private final SplittableRandom random;
  private final Work work;

  LocalSearch(Goal goal, int[] start, SplittableRandom random, Work work) {
    this.random = random;
    this.work = work;
    layout = new Layout(goal, start, work);
    vicinity = new Vicinity(goal.problem(), work);
    descent = new Descent(layout, vicinity, random);
    kicks = new Kicks(layout, vicinity, descent, random);
  }

  int[] centers() {
    return layout.centers.toArray();
  }

  /** Anneals, which may leave a good placement for good, and then kicks. */
  void explore() {
    layout.keepLists(vicinity.index);
    work.share(0.2, descent::nearby);
    int[] start = centers();
    double startCost = layout.cost();
    work.share(ANNEAL, () -> Annealing.run(layout, vicinity, HEAT, random));
    work.share(0.5, descent::nearby);
    work.share(0.5, () -> merge(start, startCost));
    kick();
  }

  /** Never raises the cost. */
  void kick() {
    kicks.run(200 + 30 * layout.centers.size());
  }

  /** Goes on from the better of the present placement and another, with the best of the worse. */
  void merge(int[] other, double otherCost) {
    int[] worse = other;
    if (otherCost < layout.cost()) {
      worse = centers();
      layout.moveTo(other);
    }
    kicks.borrowFrom(worse);
  }
}
