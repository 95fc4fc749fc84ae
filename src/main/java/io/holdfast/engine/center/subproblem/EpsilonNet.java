package io.holdfast.engine.center.subproblem;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Thins points or sites evenly in space. Unlike a random sample it keeps the remote ones, which are
 * those that set a radius.
 */
public final class EpsilonNet {
  private static final double COARSER = 1.35;
  private static final int MOST_TRIES = 12;

  private final Space between;
  private final int[] items;
  private final int @Nullable [] zones;
  private final Work work;
  private final SiteIndex index;
  private final int indexed;

  /**
   * For these items of a space whose sites are its points.
   *
   * @param items in order of preference
   * @param zones if given, an item stands only for items of its own zone
   */
  public EpsilonNet(Space between, int[] items, int @Nullable [] zones, Work work) {
    this.between = between;
    this.items = items;
    this.zones = zones;
    this.work = work;
    // An index over everything is shared, and cheaper than a new one over a large part.
    boolean shared = 4L * items.length > between.pointCount();
    indexed = shared ? between.pointCount() : items.length;
    index = between.indexSites(shared ? Indices.upTo(indexed) : items);
    work.spend((shared ? 10L : 300L) * indexed);
  }

  /** At most {@code most} items, as near to the spacing as that allows. */
  public int[] thin(double spacing, int most) {
    return items.length <= most / 4 ? items : Selection.first(cells(spacing, most).points(), most);
  }

  /** The same with what each item stands for. If no spacing will do, some items are in no cell. */
  public NetCells cells(double spacing, int most) {
    NetCells cells = pick(spacing, most);
    for (int tries = 1; tries < MOST_TRIES && cells.points().length > most; tries++) {
      cells = pick(cells.radius() * COARSER, most);
    }
    return cells;
  }

  /** At most {@code most} cells of this radius that hold every item; null if it finds none. */
  public @Nullable NetCells partition(double radius, int most) {
    NetCells cells = pick(radius, most);
    return cells.points().length <= most && cells.members().length == items.length ? cells : null;
  }

  /** Stops at one item too many, or when the budget expires. */
  private NetCells pick(double radius, int most) {
    var kept = new IntList();
    var sizes = new IntList();
    var members = new IntList();
    var hits = new Hits();
    boolean[] waiting = new boolean[between.pointCount()];
    Arrays.stream(items).forEach(item -> waiting[item] = true);
    for (int i = 0; i < items.length && kept.size() <= most && !work.hasExpired(); i++) {
      int item = items[i];
      if (!waiting[item]) {
        continue;
      }
      waiting[item] = false;
      index.within(item, radius, hits);
      work.spend(CoverWork.ofQuery(between, indexed, hits.size()));
      int before = members.size();
      members.add(item);
      for (int j = 0; j < hits.size(); j++) {
        int other = hits.item(j);
        if (waiting[other] && (zones == null || zones[other] == zones[item])) {
          waiting[other] = false;
          members.add(other);
        }
      }
      kept.add(item);
      sizes.add(members.size() - before);
    }
    return new NetCells(kept.toArray(), sizes.toArray(), members.toArray(), radius);
  }
}
