package io.holdfast.engine.median;

import java.util.SplittableRandom;

/** The moves on one layout, and the order in which they are used. No guarantee of quality. */
final class LocalSearch {
  final Layout layout;
  final Vicinity vicinity;
  final Descent descent;

  private final Kicks kicks;

  private final Work work;

  LocalSearch(Goal goal, int[] start, SplittableRandom random, Work work) {

    this.work = work;
    layout = new Layout(goal, start, work);
    vicinity = new Vicinity(goal.problem(), work);
    descent = new Descent(layout, vicinity, random);
    kicks = new Kicks(layout, vicinity, descent, random);
  }

  int[] centers() {
    return layout.centers.toArray();
  }

  /** Descends, and kicks until the work is done or kicks have long stopped gaining. */
  void explore() {
    layout.keepLists(vicinity.index);
    descent.nearby();
    work.share(0.2, descent::everywhere);
    kick();
  }

  /** Never raises the cost. */
  void kick() {
    kicks.run(100 + 15 * layout.centers.size());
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
