package io.holdfast.engine.space;

/**
 * Finds the points to which a site would matter: those that have it within their own reach. With
 * the reach set to a point's current payment, these are the points that the site would serve
 * better.
 *
 * <p>Queries may run in parallel, but not beside a change.
 */
public interface ReachIndex {
  /** Replaces {@code out} with the points that reach the site, inclusive, in no set order. */
  void reaching(int site, Hits out);

  /** The same for the points that reach any of these sites: each once, at the nearest of them. */
  default void reachingAny(int[] sites, Hits out) {
    if (sites.length == 1) {
      reaching(sites[0], out);
      return;
    }
    var ofOne = new Hits();
    out.clear();
    for (int site : sites) {
      reaching(site, ofOne);
      out.addAll(ofOne);
    }
    out.keepNearestOfEach();
  }

  double reach(int point);

  /** Changes a point's reach. Queries are exact at once. */
  void setReach(int point, double reach);

  /** Lets queries profit from reaches that have shrunk. Call it after a batch of changes. */
  void tighten();

  /**
   * Cuts every reach that passes the site down to the distance to it.
   *
   * @return the first point with the longest reach afterwards
   */
  int shrinkTo(int site);

  /** An independent index with the same reaches, which shares the costly fixed structure. */
  ReachIndex copy();
}
