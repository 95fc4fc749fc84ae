package io.holdfast.engine.capacity.loads;

import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Reserve;
import java.util.Objects;

/** The sets of zones that may be down together. Without zones, each site is a zone. */
public final class Outages {
  private Outages() {}

  /** The capacities of a problem that has some. */
  public static Capacities capacitiesOf(Problem problem) {
    return Objects.requireNonNull(problem.capacities(), "capacities");
  }

  /** Whether a client takes room at all of its centers at all times, so that outages add none. */
  public static boolean isDedicated(Problem problem) {
    return capacitiesOf(problem).reserve() == Reserve.DEDICATED;
  }

  /** How many zones may be down at once, as far as that changes the loads. */
  public static int mostDown(Problem problem) {
    return isDedicated(problem) ? 0 : problem.maxL() - 1;
  }

  /** Whether the first {@code count} of the zones are among the first {@code downCount} down. */
  public static boolean includes(int[] down, int downCount, int[] zones, int count) {
    for (int i = 0; i < count; i++) {
      int at = 0;
      while (at < downCount && down[at] != zones[i]) {
        at++;
      }
      if (at == downCount) {
        return false;
      }
    }
    return true;
  }
}
