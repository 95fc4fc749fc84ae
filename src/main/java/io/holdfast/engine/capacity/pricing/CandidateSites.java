package io.holdfast.engine.capacity.pricing;

import static io.holdfast.engine.capacity.assignment.Openings.NONE;

import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/** Draws sites that a center might move to. It needs no distances between sites. */
final class CandidateSites {
  private static final int SITES_PER_CLIENT = 3;

  private final PlanningData data;
  private final SplittableRandom random;
  private final Hits hits = new Hits();

  CandidateSites(PlanningData data) {
    this.data = data;
    random = data.random();
  }

  /**
   * A site next to the member with the shortest trip of some, whose number is drawn on a
   * logarithmic scale. So short moves are the likeliest.
   */
  int among(int[] members, double[] trips, Work work) {
    int draws = (int) StrictMath.pow(members.length, random.nextDouble());
    int nearest = random.nextInt(members.length);
    for (int i = 1; i < draws; i++) {
      int other = random.nextInt(members.length);
      nearest = trips[other] < trips[nearest] ? other : nearest;
    }
    work.spend(5L * draws);
    return nextTo(members[nearest], work);
  }

  /** One of the client's nearest sites, open or not; {@code NONE} if it reaches none. */
  int nextTo(int client, Work work) {
    data.siteIndex().nearest(client, SITES_PER_CLIENT, null, hits);
    Space space = data.problem().space();
    boolean scans = space.hasCheapDistances() && !space.hasLocalQueries();
    work.spend(space.distanceCost() * (scans ? space.siteCount() : 100));
    return hits.size() == 0 ? NONE : hits.item(random.nextInt(hits.size()));
  }
}
