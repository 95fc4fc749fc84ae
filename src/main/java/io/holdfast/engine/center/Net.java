package io.holdfast.engine.center;

import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Thins points or sites evenly in space. Unlike a random sample it keeps the remote ones, which are
 * those that set a radius.
 */
final class Net {
  private static final double COARSER = 1.35;
  private static final int MOST_TRIES = 12;

  private final Space between;
  private final int[] items;
  private final int @Nullable [] zones;

  /**
   * For these items of a space whose sites are its points.
   *
   * @param items in order of preference
   * @param zones if given, an item stands only for items of its own zone
   */
  Net(Space between, int[] items, int @Nullable [] zones) {
    this.between = between;
    this.items = items;
    this.zones = zones;
  }

  /** At most {@code most} items, with one within the spacing of every item if that many suffice. */
  int[] thin(double spacing, int most, Work work) {
    if (items.length <= most / 2) {
      return items;
    }
    // An index over everything is shared, and cheaper than a new one over a large part.
    boolean shared = 4L * items.length > between.pointCount();
    int indexed = shared ? between.pointCount() : items.length;
    SiteIndex index = between.indexSites(shared ? Indices.upTo(indexed) : items);
    work.spend((shared ? 10L : 300L) * indexed);
    var kept = new IntList();
    var hits = new Hits();
    double radius = spacing;
    for (int tries = 0; tries < MOST_TRIES && !work.hasExpired(); tries++, radius *= COARSER) {
      kept.clear();
      var represented = new BitSet();
      for (int i = 0; i < items.length && kept.size() <= most && !work.hasExpired(); i++) {
        int item = items[i];
        if (!represented.get(item)) {
          kept.add(item);
          index.within(item, radius, hits);
          work.spendOnQuery(between, indexed, hits.size());
          for (int j = 0; j < hits.size(); j++) {
            if (zones == null || zones[hits.item(j)] == zones[item]) {
              represented.set(hits.item(j));
            }
          }
        }
      }
      if (kept.size() <= most) {
        break;
      }
    }
    return Ranking.first(kept.toArray(), most);
  }
}
