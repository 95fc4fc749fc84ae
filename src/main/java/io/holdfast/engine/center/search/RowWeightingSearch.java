package io.holdfast.engine.center.search;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.IntList;
import io.holdfast.engine.center.core.Selection;
import io.holdfast.engine.center.cover.Dominance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Local search for a multi-cover with a fixed number of centers. Each step picks a short row at
 * random and makes the best swap that helps it, better or not. The latest swap may not be undone,
 * and at a local optimum the rows that stay short gain weight.
 *
 * <p>Guarantee: none. Cost of a step: the lengths of the columns in one row.
 */
final class RowWeightingSearch {
  /** Of a longer row, this many columns are tried at random. */
  private static final int MOST_CANDIDATES = 200;

  /** Dominated columns are dropped once the search has cost this many passes over the cover. */
  private static final int PASSES_BEFORE_DOMINANCE = 200;

  /** With more slots than this, only a random run of them is searched for the cheapest. */
  private static final int MOST_SLOTS = 512;

  /** Weights stop rising after this many steps, so that they cannot overflow. */
  private static final int HEAVIEST = 1 << 30;

  private final MultiCover cover;
  private final CenterSlots centers;
  private final boolean separated;
  private final SplittableRandom random;
  private final int[] weight;
  private final CoverState coverage;
  private final IntList waived = new IntList();
  private final IntList resting = new IntList();
  private final long[] slotRestsUntil;
  private final long[] columnRestsUntil;
  private final int depth;
  private int[][] candidates;
  private long steps;
  private long spent;

  /** Continues from the centers, which are the cover's first columns, and moves them. */
  RowWeightingSearch(
      MultiCover cover,
      CenterSlots centers,
      int[] weight,
      boolean separated,
      SplittableRandom random) {
    this.cover = cover;
    this.centers = centers;
    this.weight = weight;
    this.separated = separated;
    this.random = random;
    candidates = cover.rows;
    depth = Arrays.stream(cover.demand).max().orElse(1);
    coverage = new CoverState(cover, centers.size(), weight);
    slotRestsUntil = new long[centers.size()];
    columnRestsUntil = new long[cover.sites.length];
    for (int slot = 0; slot < centers.size(); slot++) {
      if (centers.isFixed(slot)) {
        coverage.setBarred(slot, true);
      }
    }
    if (cover.waivers > 0) {
      int[] worst = Selection.falling(coverage.shortRows().toArray(), coverage::penalty);
      Arrays.stream(worst).limit(cover.waivers).forEach(this::waive);
    }
  }

  /** Searches until every row is served or waived, and says whether they are. */
  boolean run(long lastStep, Work work) {
    while (!coverage.shortRows().isEmpty()) {
      if (steps >= lastStep || work.isDone()) {
        return false;
      }
      long before = work.spent();
      step(work);
      spent += work.spent() - before;
      if (candidates == cover.rows && !separated && spent > PASSES_BEFORE_DOMINANCE * cover.size) {
        dropDominated(work);
      }
    }
    return true;
  }

  long steps() {
    return steps;
  }

  int weight(int row) {
    return weight[row];
  }

  /** Picks slots to close, each the cheapest in its turn. The search cannot go on afterwards. */
  int[] vacate(int count, Work work) {
    wake(Long.MAX_VALUE);
    var slots = new IntList();
    while (slots.size() < count) {
      int slot = cheapestSlot(MOST_SLOTS);
      work.spend(MOST_SLOTS);
      if (coverage.loss(slot) < CoverState.BARRED) {
        coverage.vacate(slot);
        coverage.setBarred(slot, true);
        slots.add(slot);
      }
    }
    return slots.toArray();
  }

  private void dropDominated(Work work) {
    boolean[] dominated = Dominance.columns(cover, work);
    candidates = new int[cover.rows.length][];
    Arrays.setAll(
        candidates, row -> Arrays.stream(cover.rows[row]).filter(c -> !dominated[c]).toArray());
    work.spend(5 * cover.size);
  }

  private void step(Work work) {
    wake(++steps);
    IntList shortRows = coverage.shortRows();
    int row = shortRows.get(random.nextInt(shortRows.size()));
    if (waived.size() < cover.waivers) {
      waive(row);
      return;
    }
    int fallback = cheapestSlot(MOST_SLOTS);
    int[] columns = candidates[row];
    boolean sampled = columns.length > MOST_CANDIDATES;
    long best = CoverState.BARRED / 2;
    int bestColumn = -1;
    int bestSlot = -1;
    long visited = 0;
    for (int i = -1; i < Math.min(columns.length, MOST_CANDIDATES); i++) {
      int column =
          i < 0 ? cover.ownColumn[row] : columns[sampled ? random.nextInt(columns.length) : i];
      if (column < 0 || columnRestsUntil[column] > steps) {
        continue;
      }
      int site = cover.sites[column];
      int blocker = centers.blocker(site);
      if (blocker == Blockers.SEVERAL || centers.isOpen(site)) {
        continue;
      }
      boolean forced = blocker >= 0;
      long price = coverage.price(column, forced ? blocker : fallback, forced);
      visited += cover.columns[column].length + 4;
      if (price < best
          || (price == best && columnRestsUntil[column] < columnRestsUntil[bestColumn])) {
        best = price;
        bestColumn = column;
        bestSlot = coverage.cheapestSlot();
      }
    }
    work.spend(visited * (2 + depth) + Math.min(centers.size(), MOST_SLOTS) + 100);
    int traded = cheapestWaiver(work);
    long tradePrice =
        traded < 0 ? Long.MAX_VALUE : coverage.penalty(traded) - coverage.penalty(row);
    if (tradePrice < Math.min(best, 0)) {
      best = tradePrice;
      waived.removeValue(traded);
      coverage.setWaived(traded, false);
      waive(row);
    } else if (bestColumn >= 0) {
      swap(bestSlot, bestColumn, work);
    }
    if (best >= 0 && steps < HEAVIEST) {
      coverage.raiseWeights();
      work.spend(4L * shortRows.size());
    }
  }

  private void swap(int slot, int column, Work work) {
    int old = coverage.column(slot);
    coverage.swap(slot, column);
    centers.replace(slot, cover.sites[column], work);
    columnRestsUntil[old] = steps + 2 + random.nextInt(2);
    slotRestsUntil[slot] = steps + 1 + (centers.size() > 3 ? 1 : 0) + random.nextInt(2);
    coverage.setBarred(slot, true);
    resting.add(slot);
    work.spend((12L + 5L * depth) * (cover.columns[old].length + cover.columns[column].length));
  }

  private void wake(long now) {
    for (int i = resting.size() - 1; i >= 0; i--) {
      if (slotRestsUntil[resting.get(i)] <= now) {
        coverage.setBarred(resting.get(i), false);
        resting.removeAt(i);
      }
    }
  }

  private void waive(int row) {
    coverage.setWaived(row, true);
    waived.add(row);
  }

  private int cheapestWaiver(Work work) {
    int cheapest = -1;
    for (int i = 0; i < waived.size(); i++) {
      int row = waived.get(i);
      if (cheapest < 0 || coverage.penalty(row) < coverage.penalty(cheapest)) {
        cheapest = row;
      }
    }
    work.spend(3L * waived.size());
    return cheapest;
  }

  private int cheapestSlot(int most) {
    int slots = centers.size();
    int cheapest = random.nextInt(slots);
    for (int i = 1, slot = cheapest; i < Math.min(slots, most); i++) {
      slot = slot + 1 == slots ? 0 : slot + 1;
      if (coverage.loss(slot) < coverage.loss(cheapest)) {
        cheapest = slot;
      }
    }
    return cheapest;
  }
}
