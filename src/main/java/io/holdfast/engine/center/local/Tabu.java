package io.holdfast.engine.center.local;

import io.holdfast.engine.work.IntList;

/** Keeps the latest swaps from being undone, each until a given step. */
final class Tabu {
  private final CoverState state;
  private final IntList barred = new IntList();
  private final long[] openUntil;
  private final long[] closedUntil;

  Tabu(CoverState state, int slots, int columns) {
    this.state = state;
    openUntil = new long[slots];
    closedUntil = new long[columns];
  }

  /** Bars a slot that has just been filled. */
  void opened(int slot, long until) {
    openUntil[slot] = until;
    state.setBarred(slot, true);
    barred.add(slot);
  }

  void closed(int column, long until) {
    closedUntil[column] = until;
  }

  /** The first step at which the column may open again, which also tells how long ago it closed. */
  long closedUntil(int column) {
    return closedUntil[column];
  }

  /** Follows a center into a slot that was not barred. */
  void moved(int from, int to) {
    openUntil[to] = openUntil[from];
    for (int i = 0; i < barred.size(); i++) {
      if (barred.get(i) == from) {
        barred.removeAt(i);
        barred.add(to);
        return;
      }
    }
  }

  /** Frees the slots whose time is up. */
  void wake(long now) {
    for (int i = barred.size() - 1; i >= 0; i--) {
      if (openUntil[barred.get(i)] <= now) {
        state.setBarred(barred.get(i), false);
        barred.removeAt(i);
      }
    }
  }
}
