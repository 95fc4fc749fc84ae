package io.holdfast.engine.model;

import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells which sites are too close to be centers together. Any thread may ask. */
public final class Separation {
  private final @Nullable SiteIndex index;
  private final double radius;

  private Separation(@Nullable SiteIndex index, double radius) {
    this.index = index;
    this.radius = radius;
  }

  /** Looks for conflicts among all sites that are not forbidden. */
  public static Separation of(Problem problem) {
    return among(problem, problem.allowedSites());
  }

  /** Looks for conflicts among these sites only. */
  public static Separation among(Problem problem, int[] sites) {
    if (problem.minSeparation() <= 0) {
      return new Separation(null, 0);
    }
    Space between = Objects.requireNonNull(problem.space().betweenSites(), "site distances");
    return new Separation(
        between.indexSites(sites), Math.nextDown(Slack.atLeast(problem.minSeparation())));
  }

  /** Whether no two of these centers are too close. */
  public static boolean holds(Problem problem, int[] centers) {
    Separation separation = among(problem, centers);
    return Arrays.stream(centers).allMatch(site -> separation.conflicts(site).length == 0);
  }

  /** The other sites that are too close to this one. */
  public int[] conflicts(int site) {
    if (index == null) {
      return new int[0];
    }
    var hits = new Hits();
    index.within(site, radius, hits);
    return Arrays.stream(hits.items()).filter(other -> other != site).toArray();
  }
}
