package io.holdfast.engine.center.cover;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cover with some decisions made.
 *
 * @param cover what is left to decide
 * @param opened the sites that are open already
 * @param allowance what may still open
 */
public record ResidualCover(MultiCover cover, int[] opened, Allowance allowance) {
  private static final int[] NONE = {};

  /** Another pass seldom pays after one that left more than this share of the cover. */
  private static final double LEAST_PROGRESS = 0.95;

  /** Whether opening nothing more is a solution. */
  public boolean isSolved() {
    return cover.isServed() && allowance.least() <= 0;
  }

  /** Opens some columns and closes others; null if that is impossible. */
  public @Nullable ResidualCover decide(int[] open, boolean[] closed, Work work) {
    return after(open, closed, new boolean[cover.rows.length], 0, work);
  }

  private @Nullable ResidualCover after(
      int[] open, boolean[] closed, boolean[] dropped, int waived, Work work) {
    int[] openSites = Indices.pick(cover.sites, open);
    Allowance left = allowance.after(openSites);
    if (left == null || waived > cover.waivers || clash(open)) {
      return null;
    }
    work.spend((cover.conflicts == null ? 6 : 12) * cover.size + 500);
    int[] sites = Arrays.copyOf(opened, opened.length + open.length);
    System.arraycopy(openSites, 0, sites, opened.length, open.length);
    return new ResidualCover(cover.after(open, closed, dropped, waived), sites, left);
  }

  private boolean clash(int[] open) {
    int[][] conflicts = cover.conflicts;
    if (conflicts == null || open.length < 2) {
      return false;
    }
    int[] place = Indices.positions(open, cover.sites.length);
    return Arrays.stream(open)
        .flatMap(c -> Arrays.stream(conflicts[c]))
        .anyMatch(c -> place[c] >= 0);
  }

  /** Makes every forced decision; null if there is no solution. */
  @Nullable ResidualCover propagate(Work work) {
    ResidualCover current = this;
    while (current != null && !work.hasExpired()) {
      ResidualCover next = current.propagateOnce(work);
      if (next != null && next.cover == current.cover) {
        break;
      }
      current = next;
    }
    return current;
  }

  private @Nullable ResidualCover propagateOnce(Work work) {
    Allowance relaxed = allowance.relaxed(cover.sites);
    if (relaxed == null) {
      return null;
    }
    boolean[] tooDear = new boolean[cover.sites.length];
    boolean closing = false;
    for (int column = 0; column < tooDear.length && !relaxed.knapsacks().isEmpty(); column++) {
      tooDear[column] = relaxed.share(cover.sites[column]) > 1;
      closing |= tooDear[column];
    }
    return closing ? decide(NONE, tooDear, work) : forceRows(work);
  }

  /** Waives the rows that cannot be served, and opens the columns that a row cannot do without. */
  private @Nullable ResidualCover forceRows(Work work) {
    int most = allowance.most();
    boolean[] forced = new boolean[cover.sites.length];
    boolean[] hopeless = new boolean[cover.rows.length];
    int waived = 0;
    boolean forcing = false;
    for (int row = 0; row < hopeless.length; row++) {
      boolean servable = cover.demand[row] <= most && cover.supply(row) == cover.demand[row];
      int own = most > 0 ? cover.ownColumn[row] : -1;
      if (!servable && own < 0) {
        hopeless[row] = true;
        waived++;
      } else if (cover.waivers == 0 && !servable) {
        forced[own] = true;
        forcing = true;
      } else if (cover.waivers == 0 && own < 0 && cover.rows[row].length == cover.demand[row]) {
        Arrays.stream(cover.rows[row]).forEach(column -> forced[column] = true);
        forcing = true;
      }
    }
    work.spend(10L * hopeless.length);
    if (waived == 0 && !forcing) {
      return this;
    }
    int[] open = IntStream.range(0, forced.length).filter(column -> forced[column]).toArray();
    return after(open, new boolean[forced.length], hopeless, waived, work);
  }

  /** Drops dominated columns and rows, and makes the decisions that this forces. */
  public @Nullable ResidualCover simplify(int passes, Work work) {
    ResidualCover current = propagate(work);
    for (int pass = 0; pass < passes && current != null && !work.isDone(); pass++) {
      MultiCover before = current.cover;
      boolean[] closed =
          before.conflicts == null && current.allowance.least() <= 0
              ? Dominance.columns(before, current.allowance, work)
              : new boolean[before.sites.length];
      // Both at once is sound: a row that is implied stays so with fewer columns.
      current = current.after(NONE, closed, Dominance.rows(before, work), 0, work);
      current = current == null ? null : current.propagate(work);
      if (current != null && current.cover.size > LEAST_PROGRESS * before.size) {
        break;
      }
    }
    return current;
  }
}
