package io.holdfast.engine.center.local;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.Dominance;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Local search for a multi-cover. Each step picks a short row at random and makes the best swap
 * that helps it, better or not. The latest swap may not be undone, and at a local optimum the rows
 * that stay short gain weight. An overspent limit is picked like a short row, and helped by a swap
 * that saves. Where the number of centers is free, either side of a swap may be empty.
 *
 * <p>Guarantee: none. Cost of a step: the lengths of the columns in one row.
 */
final class RowWeightingSearch {
  /** Of a longer row, this many columns are tried at random. */
  private static final int MOST_CANDIDATES = 200;

  /** A step that saves tries this many of the cheapest columns, and as many of all. */
  private static final int SAVING_CANDIDATES = 48;

  /** Dominated columns are dropped once the search has cost this many passes over the cover. */
  private static final int PASSES_BEFORE_DOMINANCE = 200;

  /** With more slots than this, only a random run of them is searched for the cheapest. */
  private static final int MOST_SLOTS = 512;

  /** Weights stop rising after this many steps, so that they cannot overflow. */
  private static final int HEAVIEST = 1 << 30;

  private final MultiCover cover;
  private final CenterSlots centers;
  private final Allowance allowance;
  private final SpendingRates rates;
  private final SplittableRandom random;
  private final int[] weight;
  private final CoverState state;
  private final Tabu tabu;
  private final IntList waived = new IntList();
  private final int cheapColumns;
  private final int depth;
  private int[][] candidates;
  private long steps;
  private long spent;

  /** The best swap that this step has priced, and the work of pricing. */
  private long bestPrice;

  private int bestColumn;
  private int bestSlot;
  private long visited;

  /**
   * What outlasts one cover.
   *
   * @param allowance how many centers there may be
   */
  record Context(
      CenterSlots centers, Allowance allowance, SpendingRates rates, SplittableRandom random) {}

  /**
   * Continues from the centers, which are the cover's first columns, and moves them.
   *
   * @param cheapColumns how many of the first columns are the centers and the cheapest sites
   */
  RowWeightingSearch(MultiCover cover, int cheapColumns, int[] weight, Context context) {
    this.cover = cover;
    this.cheapColumns = cheapColumns;
    this.weight = weight;
    centers = context.centers();
    allowance = context.allowance();
    rates = context.rates();
    random = context.random();
    candidates = cover.rows;
    depth = Arrays.stream(cover.demand).max().orElse(1);
    int slots = Math.min(allowance.most(), cover.sites.length);
    state = new CoverState(cover, centers.size(), slots, weight);
    tabu = new Tabu(state, slots, cover.sites.length);
    for (int slot = 0; slot < centers.size(); slot++) {
      if (centers.isFixed(slot)) {
        state.setBarred(slot, true);
      }
    }
    if (cover.waivers > 0) {
      int[] worst = Selection.falling(state.shortRows().toArray(), state::penalty);
      Arrays.stream(worst).limit(cover.waivers).forEach(this::waive);
    }
  }

  /** Searches until every row is served or waived within the limits, and says whether they are. */
  boolean run(long lastStep, Work work) {
    while (!state.shortRows().isEmpty() || centers.overspent() >= 0) {
      if (steps >= lastStep || work.isDone()) {
        return false;
      }
      long before = work.spent();
      step(work);
      spent += work.spent() - before;
      if (candidates == cover.rows
          && !centers.areSeparated()
          && spent > PASSES_BEFORE_DOMINANCE * cover.size) {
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

  /** Closes this many centers, each the least needed in its turn. */
  void close(int count, Work work) {
    tabu.wake(Long.MAX_VALUE);
    for (int left = count; left > 0; work.spend(MOST_SLOTS)) {
      int slot = cheapestSlot();
      if (!centers.isFixed(slot)) {
        drop(slot, work);
        left--;
      }
    }
  }

  private void dropDominated(Work work) {
    boolean[] dominated = Dominance.columns(cover, allowance, work);
    candidates = new int[cover.rows.length][];
    Arrays.setAll(
        candidates, row -> Arrays.stream(cover.rows[row]).filter(c -> !dominated[c]).toArray());
    work.spend(5 * cover.size);
  }

  private void step(Work work) {
    tabu.wake(++steps);
    if (!rates.isEmpty()) {
      rates.adapt(centers);
      for (int slot = 0; slot < centers.size(); slot++) {
        state.setRefund(slot, rates.charge(centers.site(slot)));
      }
      work.spend(8L * centers.size());
    }
    bestPrice = CoverState.BARRED / 2;
    bestColumn = -1;
    visited = 0;
    IntList shortRows = state.shortRows();
    int overspent = centers.overspent();
    int pick = random.nextInt(shortRows.size() + (overspent < 0 ? 0 : 1));
    if (pick == shortRows.size()) {
      save(overspent, work);
    } else if (waived.size() < cover.waivers) {
      waive(shortRows.get(pick));
      return;
    } else {
      serve(shortRows.get(pick), work);
    }
    work.spend(visited * (2 + depth) + Math.min(centers.size(), MOST_SLOTS) + 100);
    if (bestPrice >= 0 && steps < HEAVIEST) {
      state.raiseWeights();
      work.spend(4L * shortRows.size());
    }
  }

  private void serve(int row, Work work) {
    int fallback = cheapestSlot();
    if (centers.size() < state.slots() && state.loss(fallback) > 0) {
      fallback = centers.size();
    }
    int[] columns = candidates[row];
    boolean sampled = columns.length > MOST_CANDIDATES;
    consider(cover.ownColumn[row], fallback, -1);
    for (int i = 0; i < Math.min(columns.length, MOST_CANDIDATES); i++) {
      consider(columns[sampled ? random.nextInt(columns.length) : i], fallback, -1);
    }
    int traded = cheapestWaiver(work);
    long tradePrice = traded < 0 ? Long.MAX_VALUE : state.penalty(traded) - state.penalty(row);
    if (tradePrice < Math.min(bestPrice, 0)) {
      bestPrice = tradePrice;
      waived.removeValue(traded);
      state.setWaived(traded, false);
      waive(row);
    } else if (bestColumn >= 0) {
      swap(bestSlot, bestColumn, work);
    }
  }

  /** Closes a center that the limit pays for, or swaps one for a cheaper site. */
  private void save(int limit, Work work) {
    int paid = -1;
    for (int slot = 0; slot < centers.size(); slot++) {
      if (rates.price(limit, centers.site(slot)) > 0
          && (paid < 0 || state.loss(slot) < state.loss(paid))) {
        paid = slot;
      }
    }
    for (int i = 0; i < SAVING_CANDIDATES; i++) {
      consider(random.nextInt(cheapColumns), paid, limit);
      consider(random.nextInt(cover.sites.length), paid, limit);
    }
    if (centers.size() > allowance.least() && state.loss(paid) <= bestPrice) {
      bestPrice = state.loss(paid);
      tabu.closed(state.column(paid), steps + 2 + random.nextInt(2));
      drop(paid, work);
    } else if (bestColumn >= 0) {
      swap(bestSlot, bestColumn, work);
    }
  }

  /** Prices the column against every slot. With a limit, the swap must save some of it. */
  private void consider(int column, int fallback, int limit) {
    if (column < 0 || tabu.closedUntil(column) > steps) {
      return;
    }
    int site = cover.sites[column];
    int blocker = centers.blocker(site);
    if (blocker == Blockers.SEVERAL || centers.isOpen(site)) {
      return;
    }
    boolean forced = blocker >= 0;
    long price = state.price(column, forced ? blocker : fallback, forced);
    visited += cover.columns[column].length + 4;
    if (limit >= 0 && !saves(limit, site, state.cheapestSlot())) {
      if (forced || !saves(limit, site, fallback)) {
        return;
      }
      price = state.price(column, fallback, true);
    }
    price += rates.isEmpty() ? 0 : rates.charge(site);
    if (price < bestPrice
        || (price == bestPrice && tabu.closedUntil(column) < tabu.closedUntil(bestColumn))) {
      bestPrice = price;
      bestColumn = column;
      bestSlot = state.cheapestSlot();
    }
  }

  /** The state may name its spare slot, which holds no center, if all others are barred. */
  private boolean saves(int limit, int site, int slot) {
    return slot < centers.size()
        && rates.price(limit, site) < rates.price(limit, centers.site(slot));
  }

  private void swap(int slot, int column, Work work) {
    int touched = cover.columns[column].length;
    if (slot == centers.size()) {
      state.fill(slot, column);
      centers.add(cover.sites[column], work);
    } else {
      int old = state.column(slot);
      touched += cover.columns[old].length;
      state.swap(slot, column);
      centers.replace(slot, cover.sites[column], work);
      tabu.closed(old, steps + 2 + random.nextInt(2));
    }
    tabu.opened(slot, steps + 1 + (centers.size() > 3 ? 1 : 0) + random.nextInt(2));
    work.spend((12L + 5L * depth) * touched);
  }

  private void drop(int slot, Work work) {
    int last = centers.size() - 1;
    work.spend((36L + 15L * depth) * cover.columns[state.column(slot)].length);
    state.remove(slot, last);
    tabu.moved(last, slot);
    centers.remove(slot, work);
  }

  private void waive(int row) {
    state.setWaived(row, true);
    waived.add(row);
  }

  private int cheapestWaiver(Work work) {
    int cheapest = -1;
    for (int i = 0; i < waived.size(); i++) {
      int row = waived.get(i);
      if (cheapest < 0 || state.penalty(row) < state.penalty(cheapest)) {
        cheapest = row;
      }
    }
    work.spend(3L * waived.size());
    return cheapest;
  }

  private int cheapestSlot() {
    int slots = centers.size();
    int cheapest = random.nextInt(slots);
    for (int i = 1, slot = cheapest; i < Math.min(slots, MOST_SLOTS); i++) {
      slot = slot + 1 == slots ? 0 : slot + 1;
      if (state.loss(slot) < state.loss(cheapest)) {
        cheapest = slot;
      }
    }
    return cheapest;
  }
}
